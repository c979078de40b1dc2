import { z } from 'zod';
import { OPERATORS } from '../../src/records/clauses.ts';
import type { RecordFilter } from '../../src/records/records.ts';

/** Which records a tool is about, flat enough for any model. */
export const recordChoiceSchema = z.object({
  schema: z.string().describe('A name from describe_records'),
  q: z.string().max(500).optional().describe('Words that the record must hold'),
  where: z
    .array(z.object({ field: z.string(), operator: z.enum(OPERATORS), value: z.string() }))
    .max(20)
    .optional()
    .describe('An empty value means an empty field. Separate the values of `in` with commas'),
});

export function filterOf(asked: z.output<typeof recordChoiceSchema>): RecordFilter {
  const where = asked.where?.map(({ value, ...clause }) => ({
    ...clause,
    value: clause.operator.endsWith('in') ? value.split(/\s*,\s*/) : value || null,
  }));
  return { where, q: asked.q };
}
