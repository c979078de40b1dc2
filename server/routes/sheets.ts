import { z } from 'zod';
import { filterSchema } from '../../src/documents/filter.ts';
import { SHEET_FORMATS } from '../../src/etl/writing/formats.ts';
import { startedExportSchema } from '../../src/exports/export.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import { clauseSchema } from '../../src/records/clauses.ts';
import { downloadBytes } from '../http/download.ts';
import { route } from '../http/route.ts';

const MAX_PARTS = 1000;

const format = z.enum(SHEET_FORMATS).default('xlsx');

export default [
  route({
    method: 'get',
    path: '/api/etl/template/:schema',
    summary: 'An empty workbook for a schema, with hints and drop-downs',
    returns: 'application/octet-stream',
    async handle({ app, viewer, params }) {
      return downloadBytes(await app.etl.template(app.records.schemaFor(viewer, params.schema), viewer.locale));
    },
  }),
  route({
    method: 'post',
    path: '/api/etl/export',
    summary: 'Start a workbook, CSV file or PDF of the records that match',
    body: z.object({
      schema_name: z.string().optional(),
      schema: z.string().optional().describe('The same as `schema_name`'),
      format: z.enum([...SHEET_FORMATS, 'pdf']).default('xlsx'),
      sort: z.string().optional().describe("A field's key, or `-key` to descend"),
      chunk: z.int().positive().optional().describe('Records in each file'),
      q: z.string().max(500).optional(),
      where: z.array(clauseSchema).max(20).optional(),
    }),
    status: 202,
    returns: startedExportSchema,
    async handle({ app, viewer, ignore, body: { schema_name, schema = schema_name ?? '', format, ...choices } }) {
      // Counting first refuses a wrong schema or filter now, rather than in a notification.
      const count = await app.records.count(viewer, schema, choices);
      if (format === 'pdf') {
        ignore(choices.chunk ? ['chunk'] : []);
        return { exportId: (await app.reports.records(viewer, { cause: newId(), input: { ...choices, schema } })).id };
      }
      if (count / (choices.chunk ?? count) > MAX_PARTS) {
        throw ArsipError.of('invalid', 'export.chunk:parts', { most: MAX_PARTS });
      }
      const input = { ...choices, schema, format };
      return { exportId: (await app.etl.exportRecords(viewer, { cause: newId(), input })).id };
    },
  }),
  route({
    method: 'post',
    path: '/api/export-sheet',
    summary: 'Start a workbook or CSV file of the documents that match',
    body: filterSchema.extend({
      format,
      filter: filterSchema.optional().describe('The same fields may stand here instead'),
    }),
    status: 202,
    returns: startedExportSchema,
    async handle({ app, viewer, body: { format, filter, ...fields } }) {
      const input = { format, filter: { ...fields, ...filter } };
      return { exportId: (await app.etl.exportDocuments(viewer, { cause: newId(), input })).id };
    },
  }),
];
