import type { Day } from '../lib/dates.ts';
import type { BankDependencies } from './dependencies.ts';

type Dated = { date: Day };

export async function inOpenMonths<T extends Dated>({ closedMonths }: BankDependencies, all: T[]): Promise<T[]> {
  const closed = await closedMonths.list();
  return all.filter(({ date }) => !closed.includes(date.slice(0, 7)));
}

export async function refuseClosed({ closedMonths }: BankDependencies, all: Dated[]): Promise<void> {
  for (const day of new Set(all.map(({ date }) => date))) await closedMonths.requireOpen(day);
}
