import { z } from 'zod';
import { filterSchema } from '../../documents/filter.ts';
import { spendingSchema } from '../../documents/spending.ts';
import { documentViewSchema, totalSchema } from '../../documents/view.ts';
import { convertedSchema } from '../../rates/converted.ts';
import { questionSchema } from '../question.ts';

export const groupSchema = z.object({
  group: z.string().nullable().describe('A name, or a day, month (2026-03), quarter (2026-Q1) or year'),
  count: z.number(),
  currency: z.string().nullable().describe('Null when the question counts'),
  total: z.string().nullable(),
});
export type AnswerGroup = z.infer<typeof groupSchema>;

export const answerSchema = z.object({
  answer: z.string(),
  question: questionSchema.describe('How the question was read'),
  filter: filterSchema.describe('Chooses exactly the matches'),
  count: z.number().describe('How many documents match'),
  totals: z.array(totalSchema).describe('Over every match, not only those in `documents`'),
  spending: spendingSchema.describe('The figure that the answer gives'),
  converted: convertedSchema.optional(),
  groups: z.array(groupSchema),
  documents: z.array(documentViewSchema),
  passages: z.array(z.object({ callCode: z.string(), text: z.string() })).describe('What a search by subject found'),
});
export type Answer = z.infer<typeof answerSchema>;

export const NOTHING = {
  count: 0,
  totals: [],
  spending: { totals: [], leftOut: [] },
  groups: [],
  documents: [],
  passages: [],
} satisfies Partial<Answer>;
