/** Works out a question's figures from the store. Nothing here comes from a model or from retrieved passages. */
import type { DocumentRecord } from '../../documents/document.ts';
import { type CurrencyTotal, viewOf } from '../../documents/view.ts';
import { addDays, type Day, earlier, later } from '../../lib/dates.ts';
import type { Viewer } from '../../people/person.ts';
import { filterOf, type Question } from '../question.ts';
import type { Answer, AnswerGroup } from './answer.ts';
import { CALENDAR_UNITS, groupsOf, ownFirst, type SumSource } from './groups.ts';

export interface AnswerFigures extends Pick<Answer, 'count' | 'totals' | 'spending' | 'groups' | 'documents'> {
  /** Set when the question is about tax. */
  taxes: CurrencyTotal[];
  /** Where a plain sum went, by vendor. */
  shares: AnswerGroup[];
  /** For an average per month, week and so on: how many of them the period has had. */
  units: number | null;
}

const PICKS_ONE = ['largest', 'smallest', 'latest', 'earliest'];

async function rowsOf(
  { documents }: SumSource,
  viewer: Viewer,
  question: Question,
  totals: CurrencyTotal[],
  pageSize: number,
): Promise<DocumentRecord[]> {
  const { measure = 'list', groupBy } = question;
  const filter = filterOf(question);
  if (groupBy) return documents.ranked(viewer, filter, { by: 'date', descending: true, limit: pageSize });
  const limit = question.limit ?? (PICKS_ONE.includes(measure) ? 1 : pageSize);
  if (measure !== 'largest' && measure !== 'smallest') {
    return documents.ranked(viewer, filter, { by: 'date', descending: measure !== 'earliest', limit });
  }
  // Amounts in different currencies have no order, so each currency has its own largest.
  const order = { by: 'total', descending: measure === 'largest', limit } as const;
  return (
    await Promise.all(totals.map(({ currency }) => documents.ranked(viewer, { ...filter, currency }, order)))
  ).flat();
}

/** Counts from the first document to today at most, so that months which have not come yet do not thin the average. */
async function unitsOf(
  { documents }: SumSource,
  viewer: Viewer,
  question: Question,
  today: Day,
): Promise<number | null> {
  const unitOf = question.measure === 'average' && question.groupBy && CALENDAR_UNITS[question.groupBy];
  if (!unitOf) return null;
  const dayAt = async (descending: boolean): Promise<Day> =>
    (await documents.ranked(viewer, filterOf(question), { by: 'date', descending, limit: 1 }))[0]?.date ?? today;
  const [first, last] = [await dayAt(false), await dayAt(true)];
  const end = later(last, earlier(question.to ?? last, today));
  const units = new Set([unitOf(end)]);
  for (let day = question.from ?? first; day < end; day = addDays(day, 1)) {
    if (question.months?.includes(day.slice(0, 7)) ?? true) units.add(unitOf(day));
  }
  return units.size;
}

export async function figuresOf(
  ledger: SumSource,
  viewer: Viewer,
  question: Question,
  { pageSize, today }: { pageSize: number; today: Day },
): Promise<AnswerFigures> {
  const { documents } = ledger;
  const { measure, groupBy, vendor } = question;
  const filter = filterOf(question);
  const sorted = (totals: CurrencyTotal[]): CurrencyTotal[] => totals.sort(ownFirst(viewer.currency));
  const { totals: shown, leftOut } = await documents.spending(viewer, filter);
  const totals = sorted(filter.spending ? shown : await documents.totals(viewer, filter));
  const isPlainSum = measure === 'sum' && !groupBy && !vendor;
  return {
    totals,
    spending: { totals: sorted(shown), leftOut },
    count: await documents.count(viewer, filter),
    documents: (await rowsOf(ledger, viewer, question, totals, pageSize)).map(viewOf),
    groups: groupBy ? await groupsOf(ledger, viewer, { ...question, groupBy }) : [],
    taxes: measure === 'tax' ? sorted(await documents.totals(viewer, filter, 'tax')) : [],
    shares: isPlainSum ? await groupsOf(ledger, viewer, { ...question, groupBy: 'vendor' }) : [],
    units: await unitsOf(ledger, viewer, question, today),
  };
}
