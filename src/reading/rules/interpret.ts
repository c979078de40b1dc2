/** From rows of text to a reading. Several looks at the same page are weighed together. */
import { type Catalog, GENERAL_TOPIC, guessCategory, topicOfKind } from '../../topics/catalog.ts';
import { type PageRow, pageText } from '../page.ts';
import { doubtsAmong, type Reading, type ReadingDefaults } from '../reading.ts';
import { decimalsOf, formatAmount } from './amounts.ts';
import { createCueFinder, languagesOf } from './cues.ts';
import { chooseDate, dateMentions, orderShown } from './date.ts';
import { entriesOf } from './entries.ts';
import { findItems } from './items.ts';
import { isBill, isRefund, isTillSlip } from './kind.ts';
import type { Lexicon } from './lexicon.ts';
import type { Look } from './look.ts';
import { findCites, findNumber } from './number.ts';
import { isOffice, issuedByOffice } from './office.ts';
import { looksForeign, originOf } from './origin.ts';
import { findDue, saysPaid } from './payment.ts';
import { findTax } from './tax.ts';
import { placePaper } from './topic.ts';
import { totalCandidates } from './total.ts';
import { chooseVendor, customerCandidates, vendorCandidates } from './vendor.ts';
import { chooseTotal } from './verdict.ts';

/** A longer text is read by its two ends, where a document names itself and adds itself up. */
const END_ROWS = 600;

export interface ReadingContext {
  lexicon: Lexicon;
  catalog: Catalog;
}

export interface Interpretation {
  reading: Reading;
  /** What another look at the picture might still clear up. */
  unclear: 'total' | 'details' | null;
}

/** These hold many amounts, and none of them is what the paper comes to. */
const hasNoTotal = (kind: Reading['kind']): boolean => kind === 'statement' || kind === 'payslip';

const ends = (rows: PageRow[]): PageRow[] =>
  rows.length > 2 * END_ROWS ? [...rows.slice(0, END_ROWS), ...rows.slice(-END_ROWS)] : rows;
const cellsOf = (rows: PageRow[]): PageRow['cells'] => rows.flatMap(({ cells }) => cells);
const legibleLetters = (rows: PageRow[]): number =>
  cellsOf(rows).reduce((sum, { text, confidence }) => sum + (confidence > 0.75 ? text.length : 0), 0);
const unlabelledText = (rows: PageRow[]): string => pageText(rows).replace(/^.*(?::|\bno\b|\d{5}).*$/gim, '');

export function interpret(
  allLooks: PageRow[][],
  sender: ReadingDefaults,
  { lexicon, catalog }: ReadingContext,
): Interpretation {
  const byLegibility = allLooks.toSorted((a, b) => legibleLetters(b) - legibleLetters(a));
  const pages = byLegibility.map(ends);
  const text = pageText(pages.flat());
  const scanned = !text || cellsOf(pages.flat()).some(({ confidence }) => confidence < 1);
  const { spoken, evident } = languagesOf(text, lexicon, sender.locale);
  const findCues = createCueFinder(spoken, { misspelt: scanned });
  const origin = originOf(text, lexicon.places, evident, sender);
  const { currency } = origin;
  const style = { decimals: decimalsOf(text, origin), scanned, findCues };
  const looks = pages.map(
    (rows): Look => ({ rows, entries: entriesOf(rows, style), languages: spoken, findCues, scanned }),
  );

  const total = chooseTotal(looks.map(({ entries }) => totalCandidates(entries)));
  const dates = looks.flatMap(({ rows }) => dateMentions(rows, [...spoken, ...lexicon.languages], findCues));
  const date = chooseDate(dates, sender.today, origin.dateOrder);

  const size = Math.abs(total?.value ?? 0);
  const blank: Look = { rows: [], entries: [], languages: spoken, findCues, scanned };
  const look = looks.find(({ entries }) => entries.some(({ value }) => value === size)) ?? looks[0] ?? blank;
  const { rows, entries } = look;
  const isLegible = !scanned || legibleLetters(rows) > 60;
  const placed = placePaper(look, { catalog, lexicon }, { hasTotal: total !== null, isLegible });
  const names = looks.map(vendorCandidates);
  const issued = isBill(placed.kind) ? issuedByOffice(look, names[looks.indexOf(look)] ?? [], sender.office) : 'no';
  const kind = issued === 'yes' ? 'income' : issued === 'maybe' ? 'unknown' : placed.kind;
  const topic = kind === 'income' ? topicOfKind(catalog, kind) : placed.topic;
  const customers = issued === 'yes' ? customerCandidates(look) : [];
  const vendor = chooseVendor(
    [customers, ...names].map((found) => found.filter((name) => !isOffice(name, sender.office))),
  );

  const isGeneral = kind === 'other' && topic.code === GENERAL_TOPIC;
  const sign = placed.kind === 'credit_note' || (total?.value ?? 0) < 0 ? -1 : 1;
  const money = (value: number | null): string | null => (value === null ? null : formatAmount(value, currency));
  const amount = total && money(sign * size);
  const tax = total && findTax(entries, size);
  const isUnsignedRefund = sign > 0 && isRefund(look);
  const number = isGeneral
    ? null
    : findNumber(look, lexicon, placed.kind, [
        placed.topic.name.en,
        placed.topic.name.id,
        ...(placed.kind === 'other' ? topic.cues : []),
      ]);
  const isPayable = ['invoice', 'reminder', 'income', 'unknown'].includes(kind);

  const items = total ? findItems(rows, entries, size, findCues) : [];
  const itemSign = sign < 0 && items.every(({ value }) => value >= 0) ? -1 : 1;
  // The small print, with its licences and telephones, is asked last.
  const subjects = [vendor?.name ?? '', items.map(({ description }) => description).join('\n'), unlabelledText(rows)];
  const matters = topic.expense || kind === 'income';

  const reading: Reading = {
    text: pageText(byLegibility[0] ?? []),
    kind,
    vendor: isGeneral ? null : (vendor?.name ?? null),
    date: date?.day ?? null,
    due: isPayable ? findDue(look, dates, date?.day ?? null, orderShown(dates) ?? origin.dateOrder.dayFirst) : null,
    paid: placed.kind === 'receipt' || (isPayable && kind !== 'reminder' && saysPaid(look, size)),
    total: amount,
    currency: total && currency,
    tax: money(tax && sign * tax),
    number: number?.number ?? null,
    cites: isGeneral || isTillSlip(look) ? [] : findCites(look, lexicon, placed.kind, number?.number ?? null),
    topic: topic.code,
    category: topic.expense ? (subjects.map((subject) => guessCategory(catalog, subject)).find(Boolean) ?? null) : null,
    items: items.map(({ value, ...item }) => ({ ...item, amount: money(value && itemSign * value) })),
    doubts: doubtsAmong({
      total:
        amount === null ? matters || (scanned && isGeneral) : !hasNoTotal(kind) && (!total?.sure || isUnsignedRefund),
      currency: total !== null && looksForeign(origin, style.decimals, size),
      date: date ? !(date.legible && date.ordered) && !isGeneral && !hasNoTotal(kind) : matters,
      vendor: matters && !vendor?.sure,
      topic: kind === 'unknown',
    }),
  };
  const hasDetails = date?.legible && vendor?.sure;
  const unclear = total?.sure ? (hasDetails ? null : 'details') : 'total';
  return hasNoTotal(kind)
    ? { reading: { ...reading, total: null, currency: null, tax: null, items: [] }, unclear: null }
    : { reading, unclear };
}
