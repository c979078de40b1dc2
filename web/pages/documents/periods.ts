/** Each gives the first month and the number of months, for a month that counts from 0. */
const SPANS = {
  thisMonth: (month: number) => [month, 1],
  lastMonth: (month: number) => [month - 1, 1],
  thisQuarter: (month: number) => [month - (month % 3), 3],
  lastQuarter: (month: number) => [month - (month % 3) - 3, 3],
  thisYear: () => [0, 12],
  lastYear: () => [-12, 12],
} satisfies Record<string, (month: number) => [number, number]>;

export type PeriodName = keyof typeof SPANS;
export const PERIODS = Object.keys(SPANS) as PeriodName[];

/** The days that a period has today. An address keeps its name, so that a saved "this month" moves on. */
export function daysOf(period: PeriodName, today: string): { from: string; to: string } {
  const [year = 0, month = 0] = today.split('-').map(Number);
  const [first, length] = SPANS[period](month - 1);
  const dayAt = (inMonth: number, day: number): string =>
    new Date(Date.UTC(year, inMonth, day)).toISOString().slice(0, 10);
  return { from: dayAt(first, 1), to: dayAt(first + length, 0) };
}
