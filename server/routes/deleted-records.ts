import { z } from 'zod';
import type { RecordData } from '../../src/records/schema.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const record = z.record(z.string(), z.unknown()) as z.ZodType<RecordData>;
const deletedSchema = z.object({
  id: z.string().describe("Not the record's own key"),
  record,
  deletedAt: z.string(),
  deletedBy: z.string(),
  keptUntil: z.string(),
});

export default [
  route({
    method: 'get',
    path: '/api/deleted-records/:schema',
    summary: 'The deleted records that can still be brought back, the last deleted first',
    query: z.object(pageQuery()),
    returns: z.object({ deleted: z.array(deletedSchema), next: z.string().nullable() }),
    async handle({ app, viewer, params, query }) {
      const { records, next } = await app.records.deleted(viewer, params.schema, query);
      return { deleted: z.array(deletedSchema).parse(records), next };
    },
  }),
  route({
    method: 'post',
    path: '/api/deleted-records/:schema/:id/restore',
    summary: 'Bring back a deleted record',
    returns: record,
    async handle({ app, viewer, params }) {
      const restored = await app.records.restore(viewer, params.schema, params.id);
      const { primaryKey } = app.records.schemaFor(viewer, params.schema);
      await app.audit.record(viewer, 'Bring back a record', `${params.schema} ${restored[primaryKey]}`);
      return restored;
    },
  }),
  route({
    method: 'delete',
    path: '/api/deleted-records/:schema/:id',
    summary: 'Remove a deleted record for good',
    async handle({ app, viewer, params }) {
      await app.records.purge(viewer, params.schema, params.id);
      await app.audit.record(viewer, 'Remove a deleted record for good', params.schema);
      return {};
    },
  }),
];
