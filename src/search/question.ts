import { z } from 'zod';
import { type DocumentFilter, filterSchema } from '../documents/filter.ts';
import { schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';

export const MAX_IGNORED = 20;

/** What both planners fill in. Flat, because models take no nesting well. */
export const questionSchema = filterSchema.extend({
  measure: z
    .enum(['list', 'count', 'sum', 'average', 'tax', 'largest', 'smallest', 'latest', 'earliest'])
    .optional()
    .describe('`list` by default. With `groupBy`, `largest` and `smallest` rank the groups'),
  groupBy: z
    .enum(['vendor', 'category', 'person', 'department', 'topic', 'tag', 'day', 'week', 'month', 'quarter', 'year'])
    .optional(),
  rank: z.enum(['highest', 'lowest']).optional().describe('Which groups come first in a count or an average'),
  limit: z.int().min(1).max(1000).optional().describe('How many documents or groups to show'),
  about: z
    .string()
    .max(500, schemaMessage(phrase('input.longQuestion')))
    .optional()
    .describe('A subject, or a question about what documents say, to search for by meaning'),
  unclear: z
    .array(z.string().max(500))
    .max(20)
    .optional()
    .describe('Conditions that no other field can express. With any, no figure is given'),
  ignored: z
    .array(z.string().max(500))
    .max(MAX_IGNORED)
    .optional()
    .describe('Words left out, such as the card that paid. The answer names them'),
});
export type Question = z.infer<typeof questionSchema>;
export type Measure = NonNullable<Question['measure']>;
export type GroupBy = NonNullable<Question['groupBy']>;

/** Which documents a question is about. A subject becomes words that they must hold, and an unclear one chooses none. */
export function filterOf(question: Question): DocumentFilter {
  const { measure: _measure, groupBy: _groupBy, rank: _rank, limit: _limit, ignored: _ignored, ...chosen } = question;
  const { unclear, about, ...filter } = chosen;
  if (unclear?.length) return { words: unclear.join(' ').slice(0, 500), callCodes: [] };
  return about ? { ...filter, words: [filter.words, about].filter(Boolean).join(' ').slice(0, 500) } : filter;
}

export const withoutBlanks = (question: Question): Question =>
  Object.fromEntries(Object.entries(question).filter(([, value]) => value !== undefined));
