/** Lists that take no longer as the archive grows. */
import { addDays, type Day, monthsBetween } from '../lib/dates.ts';
import { cursorAfter, findOne, findPage, type Page } from '../platform/store/records.ts';
import type { Collection, Query, Where } from '../platform/store/store.ts';
import { splitPeriod } from '../platform/store/whole-months.ts';
import type { DocumentRecord } from './document.ts';
import type { DocumentFilter } from './filter.ts';

type Records = Collection<DocumentRecord>;
type Condition = Where<DocumentRecord>;

/** So many are quickly sorted, whichever index finds them. */
const FEW_MATCHES = 2000;

/** Among many matches, an index in the wanted order soon has a page full. Only running totals can tell that at once. */
export const areMany = async (records: Records, where: Condition): Promise<boolean> =>
  records.tallies !== undefined && (await records.count(where)) > FEW_MATCHES;

function daysBetween(first: Day, last: Day): Day[] {
  return first > last ? [] : [first, ...daysBetween(addDays(first, 1), last)];
}

/** A period as whole months and single days, since an index holds each of those in the order of filing. */
async function stretchesOf(
  records: Records,
  { from, to, vendor }: DocumentFilter,
): Promise<Pick<Query<DocumentRecord>, 'where' | 'index'>[]> {
  const { months, rests } = splitPeriod(from, to);
  // An open end is brought in to the documents that there are.
  const outermost = async (descending: boolean): Promise<Day | null | undefined> =>
    months &&
    (
      await findOne(
        records,
        { date: { gte: `${months.gte}-01`, lte: `${months.lte}-31` } },
        { orderBy: 'date', descending },
      )
    )?.date;
  const [first, last] = await Promise.all([outermost(false), outermost(true)]);
  const days = rests.flatMap(({ gte, lte }) => daysBetween(gte, lte));
  return [
    ...(first && last
      ? [{ where: { month: { in: monthsBetween(first, last) } }, index: vendor ? 'vendorMonth' : 'month' }]
      : []),
    ...(days.length ? [{ where: { date: { in: days } }, index: 'day' }] : []),
  ];
}

/** The matches of a filter, given as `where`, with the newest filed first. */
export async function newestFiled(
  records: Records,
  filter: DocumentFilter,
  where: Condition,
  page: { limit: number; cursor?: string },
): Promise<Page<DocumentRecord>> {
  const query = { where, orderBy: 'order', descending: true, mayBeLong: true, ...page } as const;
  if ((!filter.from && !filter.to) || filter.byFilingDay) return findPage(records, query);
  const mayChoose = await areMany(records, where);
  const pages = await Promise.all(
    (await stretchesOf(records, filter)).map(({ where: stretch = {}, index }) =>
      findPage(records, { ...query, where: { allOf: [where, stretch] }, index: mayChoose ? index : undefined }),
    ),
  );
  const found = pages.flatMap((one) => one.records).sort((a, b) => (a.order < b.order ? 1 : -1));
  const last = found[page.limit - 1];
  const hasMore = found.length > page.limit || pages.some(({ next }) => next);
  return { records: found.slice(0, page.limit), next: last && hasMore ? cursorAfter(last, 'order') : null };
}
