import { join } from 'node:path';
import { setImmediate as breathe } from 'node:timers/promises';
import type { Documents } from '../documents/documents.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import { localizerFor } from '../lib/localizer.ts';
import { withScratch } from '../lib/scratch.ts';
import type { People } from '../people/people.ts';
import type { Viewer } from '../people/person.ts';
import type { RecordFilter, Records } from '../records/records.ts';
import { type Column, EXTERNAL_ID, placesOf, type RecordData, type RecordSchema } from '../records/schema.ts';
import type { Catalog } from '../topics/catalog.ts';
import { documentColumns, documentRows } from './document-rows.ts';
import { writeJsonLines } from './json-lines.ts';
import type { Offload } from './offload.ts';
import type { ParseProgress } from './parsing/buffer.ts';
import { columnsWithExternalId } from './parsing/headings.ts';
import type { SheetFormat } from './writing/formats.ts';

export interface Layout {
  format: SheetFormat;
  /** Records in each file. The files are then named `STEM-part-N`. */
  chunk?: number;
}

/** Where the files go, and who hears how far they have come. */
export interface Destination extends Layout {
  folder: string;
  stem: string;
  limit?: number;
  onProgress?(progress: ParseProgress): void;
}

export interface Written {
  names: string[];
  count: number;
}

export interface Exporting {
  records(viewer: Viewer, schema: RecordSchema, filter: RecordFilter, to: Destination): Promise<Written>;
  documents(viewer: Viewer, filter: DocumentFilter, to: Destination): Promise<Written>;
}

/** Those who may write get every field, so that their export imports again whole. Readers get what the API shows. */
function columnsFor({ role }: Viewer, schema: RecordSchema, hasExternalIds: boolean): Column[] {
  const columns = hasExternalIds ? columnsWithExternalId(schema) : schema.columns;
  const hidden = schema.roles.write.includes(role) ? [] : placesOf(schema.fields).filter(({ field }) => !field.api);
  return columns.filter(({ field: { key } }) => !hidden.some(({ field }) => `${key}.`.startsWith(`${field.key}.`)));
}

export function createExporting(parts: {
  records: Records;
  documents: Documents;
  people: People;
  catalog: Catalog;
  offload: Offload;
}): Exporting {
  const { records, documents, people, offload } = parts;

  /** The store is read here into a scratch file, from which a worker writes the sheets. */
  function write(
    batches: AsyncIterable<RecordData[]>,
    describe: (hasExternalIds: boolean) => { columns: Column[]; label: string },
    { onProgress, limit = Number.POSITIVE_INFINITY, ...to }: Destination,
  ): Promise<Written> {
    let count = 0;
    let hasExternalIds = false;
    async function* counted(): AsyncGenerator<RecordData[]> {
      for await (const found of batches) {
        const batch = found.slice(0, limit - count);
        count += batch.length;
        hasExternalIds ||= batch.some((record) => record[EXTERNAL_ID] != null);
        yield batch;
        if (count >= limit) return;
        await breathe();
      }
    }
    return withScratch(async (scratch) => {
      const source = join(scratch, 'records');
      await writeJsonLines(source, counted());
      const names = await offload('records', { ...to, ...describe(hasExternalIds), source, total: count }, onProgress);
      return { names, count };
    });
  }

  return {
    records(viewer, schema, filter, to) {
      const label = localizerFor(viewer.locale).say(schema.label);
      const batches = records.all(viewer, schema, filter);
      return write(batches, (hasExternalIds) => ({ columns: columnsFor(viewer, schema, hasExternalIds), label }), to);
    },
    documents(viewer, filter, to) {
      const label = localizerFor(viewer.locale).t('exports.documents');
      return write(
        documentRows(documents.all(viewer, filter), people),
        () => ({ columns: documentColumns(parts.catalog), label }),
        to,
      );
    },
  };
}
