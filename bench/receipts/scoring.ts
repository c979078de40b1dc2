import { distance } from 'fastest-levenshtein';
import { z } from 'zod';

/** One line of a folder's `truth.jsonl`. A null label is not scored. */
export const labelSchema = z.object({
  file: z.string(),
  vendor: z.string().nullable().default(null),
  date: z.string().nullable().default(null),
  total: z.string().nullable().default(null),
  locale: z.string().default('und'),
});
export type Label = z.output<typeof labelSchema>;

/** What `arsip read` prints. A refused file has none of these. */
export const answerSchema = labelSchema.omit({ locale: true }).extend({ doubts: z.array(z.string()).default([]) });
export type ReadFields = z.output<typeof answerSchema>;

export const MEASURES = ['total', 'date', 'vendor', 'silentlyWrong', 'doubted'] as const;
export type Score = Record<(typeof MEASURES)[number], boolean | null>;

function isSameVendor(label: string, read: string): boolean {
  const [short = '', long = ''] = [label, read]
    .map((name) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ''))
    .sort((a, b) => a.length - b.length);
  return (short.length >= 4 && long.includes(short)) || distance(short, long) <= long.length / 5;
}

export function judge(label: Label, { vendor, date, total, doubts }: ReadFields): Score {
  const isRight = total !== null && Number(total) === Number(label.total);
  const doubted = total === null || doubts.includes('total');
  return {
    total: label.total === null ? null : isRight,
    date: label.date === null ? null : date === label.date,
    vendor: label.vendor === null ? null : vendor !== null && isSameVendor(label.vendor, vendor),
    silentlyWrong: label.total === null ? null : !isRight && !doubted,
    doubted: label.total === null ? null : doubted,
  };
}
