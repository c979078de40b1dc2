/** A calendar month, `YYYY-MM`, and what is stored about one that has ever been closed. */
import { z } from 'zod';
import { addDays, type Day, endOfMonth, type Instant } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';
import { inEachLanguage } from '../locales/dictionaries.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { CollectionSpec } from '../platform/store/store.ts';

export type Month = string;

export const monthSchema = z.string().regex(/^(19|2\d)\d\d-(0[1-9]|1[0-2])$/, schemaMessage(phrase('months.input')));

export const monthOfDay = (day: Day): Month => day.slice(0, 7);
export const monthAfter = (month: Month): Month => monthOfDay(addDays(`${month}-01`, 31));
export const monthBefore = (month: Month): Month => monthOfDay(addDays(`${month}-01`, -1));

export const daysOf = (month: Month): { from: Day; to: Day } => ({
  from: `${month}-01`,
  to: endOfMonth(`${month}-01`),
});

const NAMED = { month: 'long', year: 'numeric', timeZone: 'UTC', calendar: 'gregory' } as const;

/** "November 2026". */
export const monthName = (month: Month, language: string): string =>
  new Date(`${month}-01`).toLocaleDateString(language, NAMED);

export const monthPhrase = (month: Month) => inEachLanguage((language) => monthName(month, language));

export const monthClosed = (month: Month): ArsipError =>
  ArsipError.of('conflict', 'month.closed', { month: monthPhrase(month) }).with({ month });

export const monthEventSchema = z.object({
  id: z.string().describe('That of its audit entry'),
  action: z.enum(['closed', 'reopened']),
  at: z.string(),
  byId: z.string(),
  by: z.string(),
  reason: z.string().nullable().describe('Why it was reopened'),
  forced: z.boolean().describe('It was closed while something was left to do'),
});
export type MonthEvent = z.infer<typeof monthEventSchema>;

export interface MonthRecord {
  id: Month;
  status: 'open' | 'closed';
  /** Oldest first. */
  history: MonthEvent[];
  /** The totals at closing, by currency, which `arsip verify` holds it to. Null until all of its documents are sealed. */
  totals: Record<string, string> | null;
  /** When its documents are next brought in line with its status. Null once that is done for good. */
  alignAt: Instant | null;
}

export const monthCollection: CollectionSpec<MonthRecord> = {
  name: 'months',
  indexes: { align: { fields: ['alignAt'] } },
};

export const monthChanged = defineEvent<{ month: Month }>('month.changed');
