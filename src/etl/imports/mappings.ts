/** Columns that a person chooses. The imports themselves are the memory: a committed one's columns serve the next. */
import { z } from 'zod';
import { ArsipError } from '../../lib/errors.ts';
import type { Viewer } from '../../people/person.ts';
import type { Files } from '../../platform/files/files.ts';
import type { Collection } from '../../platform/store/store.ts';
import type { RecordSchema } from '../../records/schema.ts';
import type { MappedColumn } from '../parsing/entry.ts';
import { columnsWithExternalId } from '../parsing/headings.ts';
import { SHEET_LIMITS } from '../reading/refusals.ts';
import type { ColumnChoice, ReadingHints } from '../reading/workbook.ts';
import { type Import, schemaOf } from './import.ts';
import { openOwn } from './own-files.ts';
import { bufferGone } from './review.ts';
import type { SheetUpload } from './upload.ts';

const MAX_REMEMBERED = 20;

export const mappingSchema = z
  .array(z.object({ heading: z.string().max(200), field: z.string().max(200).nullable() }))
  .max(SHEET_LIMITS.columns)
  .describe('The key of the field that each column fills. Null leaves it out. Other columns stay as they are');

export interface MappingOrder extends Pick<ReadingHints, 'spendingSign'> {
  cause: string;
  mapping: ColumnChoice[];
}

export function checkMapping(schema: RecordSchema, mapping: ColumnChoice[] = []): void {
  const keys = columnsWithExternalId(schema).map(({ field }) => field.key);
  const chosen = mapping.flatMap(({ field }) => field ?? []);
  const field = chosen.find((key, at) => !keys.includes(key) || chosen.indexOf(key) < at);
  if (field !== undefined) throw ArsipError.of('invalid', 'import.mapping', { field, fields: keys.join(', ') });
}

export function mappableColumns({ status, source, report, unmapped }: Import): MappedColumn[] {
  return (source && (status === 'ready' ? report?.columns : unmapped)) ?? [];
}

export async function earlierMappings(
  imports: Collection<Import>,
  viewer: Viewer,
  schemaName: string,
): Promise<ColumnChoice[][]> {
  const where = { personId: viewer.id, schemaName, isMapped: true, status: 'committed' } as const;
  const earlier = await imports.find({ where, orderBy: 'createdAt', descending: true, limit: MAX_REMEMBERED });
  return earlier.map(({ report }) => (report?.columns ?? []).map(({ heading, field }) => ({ heading, field })));
}

/** The same file, with these choices laid over its columns. */
export function remapped(files: Files, job: Import, { cause, mapping, spendingSign }: MappingOrder): SheetUpload {
  const columns = mappableColumns(job);
  if (!job.source || !columns.length) throw bufferGone(job);
  const stranger = mapping.find((choice) => !columns.some(({ heading }) => heading === choice.heading));
  if (stranger) throw ArsipError.of('invalid', 'import.mapping:column', { heading: stranger.heading });
  const whole = columns.map(
    ({ heading, field }) =>
      mapping.find((choice) => choice.heading === heading) ?? {
        heading,
        field: mapping.some((choice) => choice.field === field) ? null : field,
      },
  );
  const { fileName, options, attended } = job;
  const hints = { ...job.hints, mapping: whole, ...(spendingSign && { spendingSign }) };
  return { cause, schema: schemaOf(job), fileName, content: openOwn(files, job.source), hints, options, attended };
}
