import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { DocumentFilter } from '../documents/filter.ts';
import type { ExportOrder } from '../exports/export.ts';
import type { Exports, StartExport } from '../exports/exports.ts';
import { dayIn } from '../lib/dates.ts';
import { withScratch } from '../lib/scratch.ts';
import type { Viewer } from '../people/person.ts';
import type { RecordFilter } from '../records/records.ts';
import type { RecordSchema } from '../records/schema.ts';
import { withExtraColumns } from './document-rows.ts';
import { ExportBuilder } from './export-builder.ts';
import { createExporting, type Destination, type Layout, type Written } from './exporting.ts';
import { importCollection } from './imports/import.ts';
import { createImports, type Imports } from './imports/imports.ts';
import { earlierMappings } from './imports/mappings.ts';
import type { ImportParts } from './imports/repository.ts';
import { createOffload } from './offload.ts';
import { MEDIA_TYPES, type SheetFile, XLSX } from './writing/formats.ts';

/** Spreadsheets in and out. */
export interface Etl extends Imports {
  /** The schema that a sheet's headings fit best, of those that the viewer may read. */
  recognize(viewer: Viewer, content: AsyncIterable<Uint8Array>): Promise<RecordSchema | null>;
  template(schema: RecordSchema, locale: string): Promise<SheetFile>;
  /** Writes files on this machine. */
  export(viewer: Viewer, schema: string | RecordSchema): ExportBuilder;
  /** These two run in the background and end in a private link. */
  exportRecords: StartExport<Layout & RecordFilter & { schema: string }>;
  exportDocuments: StartExport<Layout & { filter: DocumentFilter }>;
  close(): void;
}

export function createEtl(parts: Omit<ImportParts, 'offload'> & { exports: Exports }): Etl {
  const { records, exports } = parts;
  const { offload, close } = createOffload();
  const exporting = createExporting({ ...parts, offload });

  async function produce(
    { viewer, input: { format, chunk }, folder, report }: ExportOrder<Layout>,
    name: string,
    write: (to: Destination) => Promise<Written>,
  ): Promise<{ name: string; mediaType: string }[]> {
    const stem = chunk ? name : `${name}-${dayIn(viewer.timeZone)}`;
    const { names } = await write({
      format,
      chunk,
      folder,
      stem,
      onProgress: ({ processed, total }) => report(processed, total),
    });
    return names.map((file) => ({ name: file, mediaType: MEDIA_TYPES[format] }));
  }

  const imports = createImports({ ...parts, offload });

  return {
    ...imports,
    start: (viewer, upload) =>
      imports.start(viewer, { ...upload, schema: withExtraColumns(upload.schema, parts.catalog) }),
    close,
    recognize: (viewer, content) =>
      withScratch(async (folder) => {
        const path = join(folder, 'sheet');
        await pipeline(content, createWriteStream(path));
        const schemas = records.schemas(viewer);
        const earlier = parts.store.collection(importCollection);
        const remembered = await Promise.all(schemas.map(({ name }) => earlierMappings(earlier, viewer, name)));
        const name = await offload('recognize', { path, schemas, remembered, hints: { locale: viewer.locale } });
        return schemas.find((schema) => schema.name === name) ?? null;
      }),
    template: async (schema, locale) => ({
      name: `${schema.name}-template.xlsx`,
      mediaType: XLSX,
      bytes: await offload('template', { schema, locale }),
    }),
    export(viewer, wanted) {
      const schema = typeof wanted === 'string' ? records.schemaFor(viewer, wanted) : wanted;
      return new ExportBuilder({ exporting, viewer, schema });
    },
    exportRecords: exports.define('records', (order) => {
      const { viewer, input } = order;
      const schema = records.schemaFor(viewer, input.schema);
      return produce(order, schema.name, (to) => exporting.records(viewer, schema, input, to));
    }),
    exportDocuments: exports.define('document-sheet', (order) =>
      produce(order, 'documents', (to) => exporting.documents(order.viewer, order.input.filter, to)),
    ),
  };
}
