import { addDays, type Day, endOfMonth } from '../../lib/dates.ts';
import { type Dialect, spell } from './conditions.ts';
import type { Comparison, Where } from './store.ts';

type Filter = Where<Record<string, unknown>>;

const single =
  (operator: string) =>
  (field: string, operand: unknown): Filter[] => [
    { [field]: operator === 'eq' ? operand : { [operator]: operand } } as Filter,
  ];

/** Spells a filter as a list of conditions that must all hold, each with one field and one operator. */
const FLAT: Dialect<Filter[]> = {
  allOf: (lists) => lists.flat(),
  anyOf: (lists) => [{ anyOf: lists.map((allOf) => ({ allOf })) } as Filter],
  operators: Object.fromEntries(
    ['eq', 'ne', 'in', 'gt', 'gte', 'lt', 'lte', 'contains', 'has'].map((name) => [name, single(name)]),
  ) as Dialect<Filter[]>['operators'],
};

const [FIRST_DAY, LAST_DAY] = ['0000-01-01', '9999-12-31'];

const DAY_OR_EMPTY = /^(\d{4}-\d\d-\d\d)?$/;

const monthOf = (day: Day): string => day.slice(0, 7);

/** The whole months of a period, if it has any, and the days before and after them. Each stretch of days lies in one month. */
export function splitPeriod(
  from: Day = FIRST_DAY,
  to: Day = LAST_DAY,
): { months: { gte: string; lte: string } | null; rests: { month: string; gte: Day; lte: Day }[] } {
  if (from > to) return { months: null, rests: [] };
  const [startsWhole, endsWhole] = [from.endsWith('-01'), to === LAST_DAY || to === endOfMonth(to)];
  if (monthOf(from) === monthOf(to) && !(startsWhole && endsWhole))
    return { months: null, rests: [{ month: monthOf(from), gte: from, lte: to }] };
  const [gte, lte] = [
    monthOf(startsWhole ? from : addDays(endOfMonth(from), 1)),
    monthOf(endsWhole ? to : addDays(`${monthOf(to)}-01`, -1)),
  ];
  const rests = [
    ...(startsWhole ? [] : [{ month: monthOf(from), gte: from, lte: endOfMonth(from) }]),
    ...(endsWhole ? [] : [{ month: monthOf(to), gte: `${monthOf(to)}-01`, lte: to }]),
  ];
  return { months: gte <= lte ? { gte, lte } : null, rests };
}

/** Whether a filter sets the field both a first and a last value. */
export function isBounded(where: Filter | undefined, field: string): boolean {
  const tests = spell(where, FLAT).map((condition) => condition[field] as Comparison | null | undefined);
  return tests.some((test) => test?.gte) && tests.some((test) => test?.lte);
}

/** Whether a filter names the value of the field, or a list of them. */
export const isNamed = (where: Filter | undefined, field: string): boolean =>
  spell(where, FLAT).some(({ [field]: test }) => typeof test === 'string' || Boolean((test as Comparison | null)?.in));

/**
 * Parts that together match what the filter matches: one that names months alone, then the days left over.
 * A filter that asks about days in some other way than "from", "to" or "none" is its own only part.
 */
export function byWholeMonths(where: Filter | undefined, { day, month }: { day: string; month: string }): Filter[] {
  const conditions = spell(where, FLAT);
  const others = conditions.filter((condition) => !(day in condition));
  const tests = conditions.filter((condition) => day in condition).map((condition) => condition[day]);
  const narrowed = (more: object): Filter => ({ allOf: [...others, more] }) as Filter;
  if (tests.length && tests.every((test) => test === null)) return [narrowed({ [month]: null })];

  const boundsOf = (operator: 'gte' | 'lte'): Day[] =>
    tests
      .map((test) => String((test as Comparison | null)?.[operator]))
      .filter((bound) => DAY_OR_EMPTY.test(bound))
      .sort();
  const [starts, ends] = [boundsOf('gte'), boundsOf('lte')];
  if (!tests.length || starts.length + ends.length < tests.length) return [where ?? {}];
  const { months, rests } = splitPeriod(starts.at(-1) || undefined, ends[0]);
  return [
    ...(months ? [narrowed({ [month]: months })] : []),
    ...rests.map(({ month: within, ...days }) => narrowed({ [month]: within, [day]: days })),
  ];
}
