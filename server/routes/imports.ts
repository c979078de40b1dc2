import { z } from 'zod';
import { mappingSchema } from '../../src/etl/imports/mappings.ts';
import { importViewOf, importViewSchema } from '../../src/etl/imports/view.ts';
import type { ImportOptions } from '../../src/etl/targets/target.ts';
import { newId } from '../../src/lib/ids.ts';
import { schemaMessage } from '../../src/lib/input.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { withErrorFor } from '../../src/lib/stored-error.ts';
import { profileSchema } from '../../src/people/person.ts';
import type { RecordData } from '../../src/records/schema.ts';
import { downloadBytes } from '../http/download.ts';
import { fileField, pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const flag = z.union([z.boolean(), z.stringbool(), z.literal([0, 1]).transform(Boolean)]).optional();

const optionFields = {
  convert_id: flag.describe("Moves the file's key to `extId` and gives the record a new one"),
  upsert: flag.describe('Changes the stored records that match. On by default'),
  upsert_field: z.string().max(200).nullish().describe('The field to match by, instead of the key'),
  skip_filed: flag.describe('Leaves out the expenses that look like ones already filed'),
};

function optionsOf(body: z.output<z.ZodObject<typeof optionFields>>): Partial<ImportOptions> {
  return {
    convertId: body.convert_id,
    upsert: body.upsert,
    upsertField: body.upsert_field,
    skipFiled: body.skip_filed,
  };
}

export default [
  route({
    method: 'post',
    path: '/api/etl/upload',
    summary: 'Store a sheet, to be read and previewed in the background. No record is written',
    multipart: true,
    body: z.object({
      file: fileField,
      schema_name: z.string(),
      locale: profileSchema.shape.locale
        .optional()
        .describe("Settles what a column leaves open. The caller's own by default"),
      sheet: z.string().max(100).optional(),
      encoding: z.string().max(40).optional(),
      delimiter: z
        .string()
        .regex(/^[^"\r\n]$/, schemaMessage(phrase('input.oneCharacter')))
        .optional(),
      ...optionFields,
    }),
    returns: z.object({ importId: z.string() }),
    async handle({ app, viewer, body }) {
      const { file, locale = viewer.locale, sheet, encoding, delimiter } = body;
      const { id } = await app.etl.start(viewer, {
        cause: newId(),
        schema: app.records.schemaFor(viewer, body.schema_name, 'write'),
        fileName: file.name,
        content: new Uint8Array(await file.arrayBuffer()),
        hints: { locale, sheet, encoding, delimiter },
        options: optionsOf(body),
      });
      return { importId: id };
    },
  }),
  route({
    method: 'get',
    path: '/api/etl/imports',
    summary: "The caller's imports, or for an admin everyone's, the newest first and without their problems",
    query: z.object(pageQuery(20)),
    returns: z.object({ imports: z.array(importViewSchema), next: z.string().nullable() }),
    async handle({ app, viewer, query }) {
      const { records, next } = await app.etl.list(viewer, query);
      return { imports: records.map((job) => ({ ...importViewOf(withErrorFor(viewer, job)), problems: [] })), next };
    },
  }),
  route({
    method: 'get',
    path: '/api/etl/imports/:id',
    summary: 'The status, counts and problems of an import',
    returns: importViewSchema,
    handle: async ({ app, viewer, params }) => importViewOf(withErrorFor(viewer, await app.etl.get(viewer, params.id))),
  }),
  route({
    method: 'patch',
    path: '/api/etl/imports/:id',
    summary: 'Count the preview again under other options',
    body: z.object(optionFields),
    returns: importViewSchema,
    handle: async ({ app, viewer, params, body }) =>
      importViewOf(await app.etl.recount(viewer, params.id, optionsOf(body))),
  }),
  route({
    method: 'post',
    path: '/api/etl/imports/:id/mapping',
    summary: 'Read the same file again with other columns, as a new import. They are remembered once it is committed',
    body: z.object({
      mapping: mappingSchema.default([]),
      spending_sign: z
        .enum(['positive', 'negative'])
        .optional()
        .describe('The sign of spending in a sheet of expenses'),
    }),
    returns: z.object({ importId: z.string() }),
    async handle({ app, viewer, params, body }) {
      const order = { cause: newId(), mapping: body.mapping, spendingSign: body.spending_sign };
      return { importId: (await app.etl.remap(viewer, params.id, order)).id };
    },
  }),
  route({
    method: 'delete',
    path: '/api/etl/imports/:id',
    summary: 'Cancel an import that is not committed, and drop its buffer',
    returns: importViewSchema,
    handle: async ({ app, viewer, params }) => importViewOf(await app.etl.cancel(viewer, params.id)),
  }),
  route({
    method: 'get',
    path: '/api/etl/preview/:id',
    summary: 'The valid records, as the file has them',
    query: z.object({
      limit: pageQuery(10).limit,
      offset: z.coerce.number().int().min(0).default(0),
      rows: z.stringbool().optional().describe('Adds `_row`, the row that each record starts in'),
    }),
    returns: z.array(z.record(z.string(), z.custom<RecordData[string]>())),
    async handle({ app, viewer, params, query }) {
      const shown = await app.etl.preview(viewer, params.id, query);
      return shown.map(({ row, record }) => (query.rows ? { _row: row, ...record } : record));
    },
  }),
  route({
    method: 'get',
    path: '/api/etl/problems/:id',
    summary: 'The rows of the invalid records, as a workbook to fix and import again',
    returns: 'application/octet-stream',
    async handle({ app, viewer, params }) {
      return downloadBytes(await app.etl.problemRows(viewer, params.id));
    },
  }),
  route({
    method: 'post',
    path: '/api/etl/commit/:id',
    summary: 'Write the previewed records. 422 while some are invalid and `skip_invalid` is off',
    body: z.object({ ...optionFields, skip_invalid: flag }),
    status: 202,
    returns: importViewSchema,
    async handle({ app, viewer, params, body }) {
      const order = { ...optionsOf(body), skipInvalid: body.skip_invalid, cause: newId() };
      return importViewOf(await app.etl.commit(viewer, params.id, order));
    },
  }),
  route({
    method: 'post',
    path: '/api/etl/undo/:id',
    summary: 'Restore what an import changed, except the records edited since',
    status: 202,
    returns: importViewSchema,
    handle: async ({ app, viewer, params }) => importViewOf(await app.etl.undo(viewer, params.id)),
  }),
];
