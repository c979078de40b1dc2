/** Lines and closed months. Such a month takes new lines, and none of its lines changes until it is reopened. */
import type { Day } from '../lib/dates.ts';
import type { ClosedMonths } from '../months/closed-months.ts';
import { daysOf, monthOfDay } from '../months/month.ts';

type Dated = { date: Day };
type Parts = { closedMonths: ClosedMonths };

const monthsOf = (all: Dated[]): Set<string> => new Set(all.map(({ date }) => monthOfDay(date)));

export async function inOpenMonths<T extends Dated>({ closedMonths }: Parts, all: T[]): Promise<T[]> {
  const open = monthsOf(all);
  for (const month of open) if (await closedMonths.isClosed(daysOf(month).from)) open.delete(month);
  return all.filter(({ date }) => open.has(monthOfDay(date)));
}

export async function refuseClosed({ closedMonths }: Parts, all: Dated[]): Promise<void> {
  for (const month of monthsOf(all)) await closedMonths.requireOpen(daysOf(month).from);
}
