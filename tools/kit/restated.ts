/** "The taxi was $28" may correct a taxi that is in already. Filed beside it, the ride would count twice. */
import { shortCodeOf } from '../../src/documents/call-code.ts';
import type { DocumentRecord } from '../../src/documents/document.ts';
import { viewOf } from '../../src/documents/view.ts';
import { findDays } from '../../src/language/dates/days.ts';
import { nameSameThing, readRestatement } from '../../src/language/expenses/same-thing.ts';
import { dayIn } from '../../src/lib/dates.ts';
import { toAmount } from '../../src/lib/money.ts';
import { cancelButton } from './drafts.ts';
import { writerOf } from './expense-input.ts';
import type { TypedPayment } from './open-bills.ts';
import type { ToolCall, ToolContext, ToolResult } from './tool.ts';

const MAX_RECENT = 50;
const MAX_OFFERED = 5;

/** What was filed today is fresh in mind. So is an unpaid claim, but only words that point back reach into it. */
async function inMind(pointsBack: boolean, { services, viewer, today }: ToolContext): Promise<DocumentRecord[]> {
  const { documents, claims } = services;
  const { records } = await documents.list(viewer, { person: 'me' }, { limit: MAX_RECENT });
  const fresh = records.filter(({ filedAt }) => dayIn(viewer.timeZone, filedAt) >= today);
  if (!pointsBack) return fresh;
  const own = await claims.list(viewer, { ownerId: viewer.id, limit: MAX_OFFERED });
  const claimed = own.records.flatMap(({ status, lines }) => (status === 'paid' ? [] : lines));
  const others = claimed.map(({ callCode }) => callCode).filter((code) => !fresh.some(({ id }) => id === code));
  return [...fresh, ...(await documents.findMany(viewer, others))];
}

/** The question to ask, instead of filing, when the message states the price of something that the person has filed. */
export async function askIfRestated(
  { title = '', vendor, date, total, currency }: TypedPayment,
  asNew: ToolCall,
  context: ToolContext,
): Promise<ToolResult | null> {
  const { text, previous, localizer, cause: choice } = context;
  const wording = readRestatement(text);
  if (!wording) return null;
  const pointsBack = wording === 'known' || previous.some(({ tool }) => tool.includes('claim'));
  const namesDay = findDays(text, writerOf(context)).length > 0;
  const fits = (other: DocumentRecord): boolean =>
    !other.voided &&
    Math.sign(other.total ?? 0) === Math.sign(total) &&
    (!namesDay || other.date === date) &&
    nameSameThing(`${title} ${vendor ?? ''}`, `${other.title} ${other.vendor ?? ''}`);
  const found = (await inMind(pointsBack, context)).filter(fits).slice(0, MAX_OFFERED);
  if (!found.length) return null;

  const { t, money } = localizer;
  const change = { total: toAmount(total, currency), currency };
  const amount = money(change.total, currency);
  const corrections = found.map(({ id }) => ({
    label: t('documents.correctTo', { code: shortCodeOf(id), amount }),
    tool: 'correct_document',
    input: { callCode: id, ...change },
    choice,
    ...(found.length === 1 && { answer: 'same' as const }),
  }));
  const buttons = [
    ...corrections,
    { label: t('documents.fileAsNew'), ...asNew, choice, answer: 'new' as const },
    cancelButton(t('common.cancel'), choice),
  ];
  return {
    data: { filed: false, mayCorrect: found.map(({ id }) => id), waitingForTheirButton: true },
    card: { text: t('documents.mayCorrect', { amount, count: found.length }), documents: found.map(viewOf), buttons },
  };
}
