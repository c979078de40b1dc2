import { z } from 'zod';
import { schemaMessage } from '../../src/lib/input.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { clauseSchema } from '../../src/records/clauses.ts';
import { ignoredIn } from '../../src/records/ignored.ts';
import type { RecordData } from '../../src/records/schema.ts';
import { schemaViewSchema, viewOfSchema } from '../../src/records/view.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const recordSchema = z.record(z.string(), z.unknown()).describe('The fields of the schema whose `api` is not false');

const storedSchema = recordSchema as z.ZodType<RecordData>;

const whereSchema = z
  .string()
  .describe('JSON, such as [{"field": "visits", "operator": ">", "value": 10}]')
  .transform((text, context): unknown => {
    try {
      return JSON.parse(text);
    } catch {
      return context.addIssue(schemaMessage(phrase('input.clauses')));
    }
  })
  .pipe(z.array(clauseSchema).max(20));

export default [
  route({
    method: 'get',
    path: '/api/schemas',
    summary: 'The kinds of record that the caller may read',
    returns: z.object({ schemas: z.array(schemaViewSchema) }),
    handle: async ({ app, viewer }) => ({
      schemas: app.records.schemas(viewer).map((schema) => viewOfSchema(schema, viewer)),
    }),
  }),
  route({
    method: 'get',
    path: '/api/schemas/:schema',
    summary: 'The fields and rules of one kind of record',
    returns: schemaViewSchema,
    handle: async ({ app, viewer, params }) => viewOfSchema(app.records.schemaFor(viewer, params.schema), viewer),
  }),
  route({
    method: 'get',
    path: '/api/records/:schema',
    summary: 'A page of records in the order of their keys or of `sort`, and how many match in all',
    query: z.object({
      ...pageQuery(),
      q: z.string().max(500).optional().describe('Words that the record must hold'),
      where: whereSchema.optional(),
      sort: z.string().optional().describe("A field's key, or `-key` to descend"),
    }),
    returns: z.object({ records: z.array(storedSchema), next: z.string().nullable(), count: z.number() }),
    handle: async ({ app, viewer, params, query }) => ({
      ...(await app.records.find(viewer, params.schema, query)),
      count: await app.records.count(viewer, params.schema, query),
    }),
  }),
  route({
    method: 'post',
    path: '/api/records/:schema',
    summary: 'Create a record. A 422 lists the `errors` by field',
    body: recordSchema,
    status: 201,
    returns: storedSchema,
    async handle({ app, viewer, params, body, ignore }) {
      const saved = await app.records.create(viewer, params.schema, body, { byForm: true });
      ignore(ignoredIn(app.records.schemaFor(viewer, params.schema), 'create', body, saved));
      return saved;
    },
  }),
  route({
    method: 'get',
    path: '/api/records/:schema/:id',
    summary: 'One record, by its primary key',
    returns: storedSchema,
    handle: ({ app, viewer, params }) => app.records.get(viewer, params.schema, params.id),
  }),
  ...(['put', 'patch'] as const).map((method) =>
    route({
      method,
      path: '/api/records/:schema/:id',
      summary: 'Change a record. Fields that are left out, or that `edit` bars, stay as they are',
      body: recordSchema,
      returns: storedSchema,
      async handle({ app, viewer, params, body, ignore }) {
        const saved = await app.records.update(viewer, params.schema, params.id, body, { byForm: true });
        ignore(ignoredIn(app.records.schemaFor(viewer, params.schema), 'edit', body, saved));
        return saved;
      },
    }),
  ),
  route({
    method: 'delete',
    path: '/api/records/:schema/:id',
    summary: 'Delete a record, which can be brought back for 30 days. A document is voided instead',
    returns: z.object({ deleted: z.literal(true) }),
    async handle({ app, viewer, params }) {
      await app.records.remove(viewer, params.schema, params.id);
      await app.audit.record(viewer, 'Delete a record', `${params.schema} ${params.id}`);
      return { deleted: true as const };
    },
  }),
];
