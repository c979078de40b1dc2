import { z } from 'zod';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { startedExportSchema } from '../../src/exports/export.ts';
import { newId } from '../../src/lib/ids.ts';
import { LATE_DECISIONS, reasonSchema } from '../../src/months/months.ts';
import { monthViewSchema } from '../../src/months/view.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/months',
    summary: 'The closed months, the earliest first',
    returns: z.object({ closed: z.array(z.string()) }),
    handle: async ({ app }) => ({ closed: await app.closedMonths.list() }),
  }),
  route({
    method: 'get',
    path: '/api/months/:month',
    summary: "A month's figures, what the bank proves, and what is left to do",
    access: 'accountant',
    returns: monthViewSchema,
    handle: ({ app, viewer, params }) => app.months.get(viewer, params.month),
  }),
  route({
    method: 'post',
    path: '/api/months/:month/close',
    summary: 'Close a month. A change to it is then refused with 409',
    access: 'accountant',
    body: z.object({ force: z.boolean().optional().describe('Close it despite `todo`') }),
    returns: monthViewSchema,
    handle: ({ app, viewer, params, body }) => app.months.closeMonth(viewer, params.month, body),
  }),
  route({
    method: 'post',
    path: '/api/months/:month/reopen',
    summary: 'Reopen a month. The reason goes into the audit log',
    access: 'accountant',
    body: z.object({ reason: reasonSchema }),
    returns: monthViewSchema,
    handle: ({ app, viewer, params, body }) => app.months.reopen(viewer, params.month, body.reason),
  }),
  route({
    method: 'post',
    path: '/api/months/:month/package',
    summary: "Start the accountant's ZIP of a month",
    access: 'accountant',
    status: 202,
    returns: startedExportSchema,
    handle: async ({ app, viewer, params }) => ({
      exportId: (await app.months.startPackage(viewer, { cause: newId(), input: params.month })).id,
    }),
  }),
  route({
    method: 'post',
    path: '/api/documents/:code/late',
    summary: 'Book a late paper in the next open month, or leave it out',
    body: z.object({ decision: z.enum(LATE_DECISIONS) }),
    returns: documentViewSchema,
    handle: async ({ app, viewer, params, body }) =>
      viewOf(await app.months.decideLate(viewer, params.code, { cause: newId(), ...body })),
  }),
];
