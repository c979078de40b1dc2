/** What the sender says along with a file beats what is read from it. */
import type { Fields } from '../documents/content.ts';
import { takeLabels } from '../language/expenses/labels.ts';
import { type Caption, readCaption } from '../language/intents/counting.ts';
import { dayIn } from '../lib/dates.ts';
import type { Person } from '../people/person.ts';
import type { Reading } from '../reading/reading.ts';
import { type Catalog, topicOfKind } from '../topics/catalog.ts';
import type { PaperKind } from '../topics/paper-kinds.ts';
import type { CaptionedReading, Upload } from './upload.ts';

/** More is a slip, and must not cost the file. */
const MAX_DIGITS = 13;
const MAX_LABELLED_LENGTH = 2000;
const UNPLACED: PaperKind[] = ['unknown', 'other'];
/** An amount paid "for this" makes these an expense. On a reminder or a statement it pays another paper. */
const PAYABLE: PaperKind[] = ['quote', 'order'];
const PRICED: PaperKind[] = ['invoice', 'receipt', ...UNPLACED, ...PAYABLE];

/** Null when the amount is no more than a reason to doubt the one that was read. */
function amountFields(reading: Reading, { totals, currency, isShare }: NonNullable<Caption['amount']>): Fields | null {
  const isSameCurrency = currency === (reading.currency ?? currency);
  const agreeing = totals.find(
    (total) => isSameCurrency && reading.total !== null && Number(total) === Number(reading.total),
  );
  if (agreeing) return { total: agreeing, currency };
  // What is paid on an invoice may be a part of it.
  const mayBePart =
    !isShare && reading.kind === 'invoice' && reading.total !== null && !reading.doubts.includes('total');
  if (totals.length > 1 || mayBePart || totals.some((total) => total.replace(/\D/g, '').length > MAX_DIGITS))
    return null;
  return { total: totals[0], currency, ...((isShare || !isSameCurrency) && { tax: null, items: [] }) };
}

export function withCaption(reading: Reading, upload: Upload, sender: Person, catalog: Catalog): CaptionedReading {
  const today = dayIn(sender.timeZone, upload.receivedAt);
  const { labels, rest } = takeLabels(upload.caption.slice(0, MAX_LABELLED_LENGTH), { mayOpenWithNote: true });
  const said = readCaption(rest, { ...sender, currency: reading.currency ?? sender.currency, today });
  // One amount cannot be that of several papers.
  const amount = !upload.sharesCaption && PRICED.includes(said.kind ?? reading.kind) ? said.amount : undefined;
  const priced = amount && amountFields(reading, amount);
  const isExpense = Boolean(priced) || said.countAs === 'expense';
  const kind = said.kind ?? (isExpense && UNPLACED.includes(reading.kind) ? 'receipt' : undefined);
  const countAs = said.countAs ?? (priced && !said.kind && PAYABLE.includes(reading.kind) ? 'expense' : undefined);
  const stated = { ...priced, ...(kind && { topic: topicOfKind(catalog, kind).code }), ...(countAs && { countAs }) };

  const { countAs: _, ...fields } = stated;
  const settled = [...Object.keys(priced ?? {}), ...(kind || countAs ? ['topic'] : [])];
  const raised = [amount && !priced && 'total', kind === 'receipt' && !reading.date && 'date'];
  const doubts = [
    ...reading.doubts.filter((field) => !settled.includes(field)),
    ...raised.flatMap((field) => field || []),
  ];
  const paid = reading.paid || said.paid || Boolean(priced && amount?.isPaid);
  return {
    ...reading,
    ...fields,
    paid,
    kind: kind ?? reading.kind,
    doubts: [...new Set(doubts)],
    stated: { ...stated, ...labels },
  };
}
