/** Works out where a month stands, from sums and counts alone. */
import type { Bank } from '../bank/bank.ts';
import type { Documents } from '../documents/documents.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import { dayIn, earlier } from '../lib/dates.ts';
import { localizerFor } from '../lib/localizer.ts';
import type { Viewer } from '../people/person.ts';
import type { Rates } from '../rates/rates.ts';
import type { ClosedMonths } from './closed-months.ts';
import { daysOf, type Month, type MonthRecord } from './month.ts';
import { type MonthView, type Todo, todoText } from './view.ts';

export interface SurveyParts {
  documents: Documents;
  bank: Bank;
  rates: Rates;
  closedMonths: ClosedMonths;
}

type Item = Omit<Todo, 'text'>;

const pathOf = (page: string, query: object): string => `${page}?${new URLSearchParams({ ...query })}`;

async function documentItems({ documents, closedMonths }: SurveyParts, viewer: Viewer, month: Month): Promise<Item[]> {
  const days = daysOf(month);
  const filters: [Todo['kind'], DocumentFilter][] = [
    ['review', { ...days, spending: true, status: 'review' }],
    ['unconfirmed', { ...days, notCounted: 'unconfirmed' }],
    ['approval', { ...days, approval: 'pending' }],
    ['undated', { ...days, spending: true, undated: true, byFilingDay: true }],
  ];
  // Late papers of earlier months may yet be booked in this one, so it asks about them too.
  const closed = await closedMonths.list();
  const since = closed.includes(month) ? month : closed.find((other) => other < month);
  if (since) filters.push(['late', { from: daysOf(since).from, to: days.to, notCounted: 'late' }]);
  return Promise.all(
    filters.map(async ([kind, filter]) => ({
      kind,
      count: await documents.count(viewer, filter),
      path: pathOf('/documents', filter),
    })),
  );
}

export async function surveyMonth(
  parts: SurveyParts,
  viewer: Viewer,
  month: Month,
  record: MonthRecord | null,
): Promise<MonthView> {
  const { documents, bank, rates } = parts;
  const [days, today] = [daysOf(month), dayIn(viewer.timeZone)];
  const { totals, leftOut } = await documents.spending(viewer, { ...days, spending: true });
  const converted = await rates.converted(viewer, days, totals);
  const coverage = await bank.coverage(viewer, { from: days.from, to: earlier(days.to, today) });
  const tally = await bank.tally(viewer, days);
  const status = record?.status ?? 'open';

  const items: Item[] = [
    { kind: 'not_over', count: Number(status === 'open' && today <= days.to), path: null },
    ...coverage.flatMap(({ account: { name }, gaps }) =>
      gaps.map((gap): Item => ({ kind: 'statement', count: 1, name, ...gap, path: '/bank' })),
    ),
    ...(['missing', 'suggested'] as const).map((kind) => ({
      kind,
      count: tally[kind].count,
      path: pathOf('/bank', { ...days, status: kind }),
    })),
    ...(await documentItems(parts, viewer, month)),
    ...(converted?.missing ?? []).map(({ currency: name, count, from, to }): Item => {
      const span = { from: from ?? days.from, to: to ?? days.to };
      return { kind: 'rate', count, name, ...span, path: pathOf('/rates', { currency: name, date: span.from }) };
    }),
  ];
  const localizer = localizerFor(viewer.locale);
  return {
    month,
    status,
    totals,
    converted,
    leftOut: leftOut.filter(({ reason }) => reason !== 'undated'),
    proven: {
      accounts: coverage.map(({ account, gaps }) => ({ name: account.name, covered: !gaps.length })),
      lines: Object.values(tally).reduce((sum, { count }) => sum + count, 0),
      matched: tally.matched.count,
      ignored: tally.ignored.count,
    },
    todo: items.filter(({ count }) => count).map((item) => ({ ...item, text: todoText(item, localizer) })),
    history: record?.history ?? [],
  };
}
