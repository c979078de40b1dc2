import type { Documents } from '../../documents/documents.ts';
import type { Grouping } from '../../documents/sums.ts';
import { addDays, type Day } from '../../lib/dates.ts';
import { sumToMinor, toAmount } from '../../lib/money.ts';
import type { Departments } from '../../people/departments.ts';
import type { People } from '../../people/people.ts';
import type { Viewer } from '../../people/person.ts';
import { filterOf, type GroupBy, type Question } from '../question.ts';
import type { AnswerGroup } from './answer.ts';

export interface SumSource {
  documents: Documents;
  people: People;
  departments: Departments;
}

const FIELDS: Record<GroupBy, Grouping> = {
  vendor: 'vendor',
  category: 'category',
  person: 'ownerId',
  department: 'departmentId',
  topic: 'topic',
  tag: 'tagKey',
  day: 'date',
  week: 'date',
  month: 'month',
  quarter: 'month',
  year: 'month',
};

/** The stretch of the calendar that a day, or for the last three a month, lies in. A week goes by its Monday. */
export const CALENDAR_UNITS: Partial<Record<GroupBy, (day: Day) => string>> = {
  day: (day) => day,
  week: (day) => addDays(day, -((new Date(day).getUTCDay() + 6) % 7)),
  month: (day) => day.slice(0, 7),
  quarter: (day) => `${day.slice(0, 4)}-Q${Math.ceil(Number(day.slice(5, 7)) / 3)}`,
  year: (day) => day.slice(0, 4),
};

const minorOf = ({ total, currency }: AnswerGroup): bigint => (total && currency ? sumToMinor(total, currency) : 0n);

/** Rounded half away from zero. */
export function divided(total: string, currency: string, by: number): string {
  const [minor, divisor] = [sumToMinor(total, currency), BigInt(by)];
  return toAmount((2n * minor + (minor < 0n ? -divisor : divisor)) / (2n * divisor), currency);
}

/** The asker's own currency, then the others by name. */
export const ownFirst =
  (own: string) =>
  (a: { currency: string | null }, b: { currency: string | null }): number =>
    Number(b.currency === own) - Number(a.currency === own) || String(a.currency).localeCompare(String(b.currency));

function merged(rows: AnswerGroup[]): AnswerGroup[] {
  const groups = new Map<string, AnswerGroup>();
  for (const row of rows) {
    const id = JSON.stringify([row.group, row.currency]);
    const known = groups.get(id);
    const total = known && row.currency && toAmount(minorOf(known) + minorOf(row), row.currency);
    groups.set(id, known ? { ...row, total: total ?? null, count: known.count + row.count } : row);
  }
  return [...groups.values()];
}

function ranking({ measure, groupBy = 'vendor', rank }: Question): (a: AnswerGroup, b: AnswerGroup) => number {
  const byName = (a: AnswerGroup, b: AnswerGroup): number => (a.group ?? '~').localeCompare(b.group ?? '~', 'en');
  if (CALENDAR_UNITS[groupBy] && measure !== 'largest' && measure !== 'smallest' && !rank) return byName;
  const size = (row: AnswerGroup): number =>
    measure === 'count' ? row.count : Number(minorOf(row)) / (measure === 'average' ? row.count : 1);
  return (a, b) => (size(b) - size(a)) * (measure === 'smallest' || rank === 'lowest' ? -1 : 1) || byName(a, b);
}

/** Every group, per currency and in the order that the question asks for. */
export async function groupsOf(
  ledger: SumSource,
  viewer: Viewer,
  question: Question & { groupBy: GroupBy },
): Promise<AnswerGroup[]> {
  const { documents, people, departments } = ledger;
  const { groupBy, measure } = question;
  const [filter, field] = [filterOf(question), FIELDS[groupBy]];
  const rows: AnswerGroup[] =
    measure === 'count'
      ? (await documents.countsBy(viewer, filter, field)).map((row) => ({ ...row, currency: null, total: null }))
      : await documents.totalsBy(viewer, filter, field, measure === 'tax' ? 'tax' : 'total');
  const unitOf = CALENDAR_UNITS[groupBy] ?? String;
  const groups = merged(
    rows.map(({ group, count, currency, total }) => ({ group: group && unitOf(group), count, currency, total })),
  );

  const named = field.endsWith('Id') ? await (groupBy === 'person' ? people : departments).list() : [];
  const names = new Map<string | null, string>(named.map(({ id, name }) => [id, name]));
  const [byCurrency, byRank] = [ownFirst(viewer.currency), ranking(question)];
  return groups
    .map((row) => ({ ...row, group: names.get(row.group) ?? row.group }))
    .sort((a, b) => byCurrency(a, b) || byRank(a, b));
}
