/** A month as every answer shows it: its figures, what the bank proves, and what is left to do. */
import { z } from 'zod';
import { leftOutSchema } from '../documents/spending.ts';
import { totalSchema } from '../documents/view.ts';
import { formatDayRange } from '../lib/dates.ts';
import type { Localizer } from '../lib/localizer.ts';
import { convertedSchema } from '../rates/converted.ts';
import { monthEventSchema } from './month.ts';

export const TODO_KINDS = [
  'not_over',
  'statement',
  'missing',
  'suggested',
  'review',
  'unconfirmed',
  'approval',
  'undated',
  'late',
  'rate',
] as const;

const todoSchema = z.object({
  kind: z.enum(TODO_KINDS),
  count: z.number(),
  name: z.string().optional().describe('The account without a statement, or the currency without a rate'),
  from: z.string().optional(),
  to: z.string().optional(),
  text: z.string().describe("In the caller's language"),
  path: z.string().nullable().describe('The page on which it is done'),
});
export type Todo = z.infer<typeof todoSchema>;

export const monthViewSchema = z.object({
  month: z.string(),
  status: z.enum(['open', 'closed']),
  totals: z.array(totalSchema),
  converted: convertedSchema,
  leftOut: leftOutSchema,
  proven: z.object({
    accounts: z.array(z.object({ name: z.string(), covered: z.boolean().describe('Statements cover every day') })),
    lines: z.number().describe("The month's bank lines"),
    matched: z.number(),
    ignored: z.number().describe('Those that need no document'),
  }),
  todo: z.array(todoSchema).describe('Unless it is empty, closing takes `force`'),
  history: z.array(monthEventSchema),
});
export type MonthView = z.infer<typeof monthViewSchema>;

export function todoText({ kind, count, name = '', from, to }: Omit<Todo, 'text'>, { t, locale }: Localizer): string {
  return t(`months.todo.${kind}`, { count, name, days: from && to ? formatDayRange(from, to, locale) : '' });
}

/** "The bank has 12 lines: 9 have their documents, and 2 need none." */
export function provenNote({ lines, matched, ignored }: MonthView['proven'], { t }: Localizer): string {
  return lines ? t('months.proven', { count: lines, matched, ignored }) : t('months.unproven');
}
