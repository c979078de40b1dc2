import { z } from 'zod';
import { localizerFor } from '../../lib/localizer.ts';
import { phraseViewSchema } from '../../lib/phrase-schema.ts';
import { conventionSchema, type SheetReport, sheetColumnSchema, sheetProblemSchema } from '../parsing/entry.ts';
import { type Import, isWorking, MAX_LISTED, STATUSES, schemaOf } from './import.ts';
import { mappableColumns } from './mappings.ts';
import { describeSpending, spendingPreviewSchema } from './spending.ts';

export const importViewSchema = z.object({
  importId: z.string(),
  schema: z.string(),
  fileName: z.string(),
  personId: z.string(),
  status: z.enum(STATUSES),
  error: z.string().nullable(),
  total: z.number().describe('Records, not rows'),
  counts: z.object({ create: z.number(), update: z.number(), unchanged: z.number(), invalid: z.number() }),
  problems: z.array(sheetProblemSchema).describe(`The first ${MAX_LISTED}, then the warnings`),
  problemRowsUrl: z.string().nullable().describe('All of the invalid records, as a workbook to fix'),
  conventions: z.array(conventionSchema),
  notes: z.array(z.string()).describe('How the file was understood, conventions included, as sentences'),
  sheet: z.string().nullable(),
  columns: z.array(sheetColumnSchema).describe('Empty once they can no longer be mapped anew'),
  fields: z
    .array(z.object({ key: z.string(), header: z.string(), label: phraseViewSchema.optional() }))
    .describe('Those that `columns` may fill'),
  spendingSign: z.enum(['positive', 'negative']).describe('The sign that a sheet of expenses gives to spending'),
  spending: spendingPreviewSchema.nullable().describe('Of a sheet of documents'),
  summary: z.array(z.string()).describe('`spending` as sentences, until the commit'),
  options: z.object({
    convert_id: z.boolean(),
    upsert: z.boolean(),
    upsert_field: z.string().nullable(),
    skip_filed: z.boolean().optional(),
  }),
  undoable: z.boolean(),
  undo: z
    .object({ kept: z.array(z.string()), keptCount: z.number() })
    .nullable()
    .describe('The records edited since'),
  createdAt: z.string(),
});
export type ImportView = z.infer<typeof importViewSchema>;

export const notesOf = (report: SheetReport | null): string[] =>
  report ? [...report.conventions.map(({ note }) => note), ...report.notes] : [];

export function importViewOf(job: Import): ImportView {
  const { id, fileName, personId, status, error, total, counts, report, options, undo, createdAt } = job;
  const columns = mappableColumns(job);
  return {
    importId: id,
    schema: job.schemaName,
    fileName,
    personId,
    status,
    error,
    total,
    counts,
    problems: [...job.problems, ...(report?.warnings ?? [])],
    problemRowsUrl: job.invalidRecords && `/api/etl/problems/${id}`,
    conventions: report?.conventions ?? [],
    notes: notesOf(report),
    sheet: report?.sheet || null,
    columns,
    fields: columns.length
      ? schemaOf(job).columns.map(({ field: { key, header, label } }) => ({ key, header, label }))
      : [],
    spendingSign: report?.isSpendingNegative ? 'negative' : 'positive',
    spending: job.spending ?? null,
    summary: status === 'ready' ? describeSpending(job, localizerFor(job.hints.locale ?? 'en-US')) : [],
    options: {
      convert_id: options.convertId,
      upsert: options.upsert,
      upsert_field: options.upsertField,
      skip_filed: options.skipFiled,
    },
    undoable: job.undoable && !isWorking(job),
    undo: undo && { kept: undo.kept, keptCount: undo.keptCount },
    createdAt,
  };
}
