import { distance } from 'fastest-levenshtein';
import { z } from 'zod';

const text = z.string().nullable().default(null);

/** One line of a folder's `truth.jsonl`. A null label is not scored. */
export const labelSchema = z.object({
  file: z.string(),
  locale: z.string().default('und'),
  spending: z.boolean().nullable().default(null),
  vendor: text,
  date: text,
  due: text,
  total: text,
  tax: text,
  currency: text,
  number: text,
  items: z
    .array(z.object({ amount: text }))
    .nullable()
    .default(null),
});
export type Label = z.output<typeof labelSchema>;

/** What `arsip read` prints. A refused file has none of these. */
export const answerSchema = labelSchema.omit({ locale: true }).extend({ doubts: z.array(z.string()).default([]) });
export type ReadFields = z.output<typeof answerSchema>;

/** For each measure that a file's labels allow: how many held, and of how many. */
export type Score = Record<string, [held: number, of: number]>;

const lettersAndDigits = (words: string): string => words.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

function isSameVendor(label: string, read: string): boolean {
  const [short = '', long = ''] = [label, read].map(lettersAndDigits).sort((a, b) => a.length - b.length);
  return (short.length >= 4 && long.includes(short)) || distance(short, long) <= long.length / 5;
}

const isSameAmount = (label: string, read: string): boolean => Number(label) === Number(read);
const isSame = (label: string, read: string): boolean => label === read;

const COMPARISONS = {
  total: isSameAmount,
  vendor: isSameVendor,
  date: isSame,
  number: (label: string, read: string) => lettersAndDigits(label) === lettersAndDigits(read),
  due: isSame,
  tax: isSameAmount,
  currency: isSame,
};
type Field = keyof typeof COMPARISONS;
export const FIELDS = Object.keys(COMPARISONS) as Field[];
const DOUBTED_FIELDS: Field[] = ['total', 'vendor', 'date'];

export const MEASURES = [
  'spending counted',
  'other papers left out',
  ...FIELDS.flatMap((field) =>
    DOUBTED_FIELDS.includes(field) ? [field, `${field} silently wrong`, `${field} doubted`] : field,
  ),
  'items (F1)',
];

/** F1 is twice the amounts that both lists hold, over the lengths of both. */
function itemScore(label: NonNullable<Label['items']>, read: NonNullable<Label['items']>): Score[string] {
  const unmatched = label.map(({ amount }) => Number(amount));
  for (const { amount } of read) {
    const at = unmatched.indexOf(Number(amount));
    if (at >= 0) unmatched.splice(at, 1);
  }
  return [2 * (label.length - unmatched.length), label.length + read.length];
}

/** A file with no `spending` label is a receipt. */
export function judge(label: Label, answer: ReadFields): Score {
  const score: Score = {};
  const note = (measure: string, holds: boolean): void => {
    score[measure] = [Number(holds), 1];
  };
  if (label.spending === false) note('other papers left out', !answer.spending);
  else note('spending counted', answer.spending === true);
  for (const field of FIELDS) {
    const [wanted, read] = [label[field], answer[field]];
    if (wanted === null) continue;
    const isRight = read !== null && COMPARISONS[field](wanted, read);
    const isDoubted = read === null || answer.doubts.includes(field);
    note(field, isRight);
    note(`${field} silently wrong`, !isRight && !isDoubted);
    note(`${field} doubted`, isDoubted);
  }
  if (label.items) score['items (F1)'] = itemScore(label.items, answer.items ?? []);
  return score;
}
