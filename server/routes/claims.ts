import { z } from 'zod';
import { CLAIM_STATUSES, MAX_CLAIM_LINES } from '../../src/claims/claim.ts';
import { claimDecisionSchema } from '../../src/claims/deciding.ts';
import { officeDebtSchema } from '../../src/claims/owed.ts';
import { claimViewSchema } from '../../src/claims/view.ts';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { startedExportSchema } from '../../src/exports/export.ts';
import { daySchema } from '../../src/lib/dates.ts';
import { newId } from '../../src/lib/ids.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const callCodes = z.array(z.string().max(200)).max(MAX_CLAIM_LINES);
const newClaim = z.object({ title: z.string().trim().min(1).max(200), callCodes });
const mine = z.stringbool().optional().describe("Only the caller's own");

const STEPS = {
  submit: 'Hand in a draft, or a rejected claim again',
  withdraw: 'Make a submitted or approved claim a draft again',
  unpay: 'Take back that a claim was paid',
};

export default [
  route({
    method: 'post',
    path: '/api/claims',
    summary: "Make a draft claim of some of the caller's expenses",
    body: newClaim.extend({ callCodes: callCodes.min(1) }),
    status: 201,
    returns: claimViewSchema,
    handle: async ({ app: { claims }, viewer, body }) =>
      claims.view(viewer, await claims.create(viewer, { ...body, cause: newId() })),
  }),
  route({
    method: 'get',
    path: '/api/claims',
    summary: 'List claims, newest first',
    query: z.object({ status: z.enum(CLAIM_STATUSES).optional(), mine, ...pageQuery(20) }),
    returns: z.object({ claims: z.array(claimViewSchema), next: z.string().nullable() }),
    async handle({ app: { claims }, viewer, query: { status, mine, ...page } }) {
      const query = { ...page, statuses: status && [status], ownerId: mine ? viewer.id : undefined };
      const { records, next } = await claims.list(viewer, query);
      return { claims: await Promise.all(records.map((claim) => claims.view(viewer, claim))), next };
    },
  }),
  route({
    method: 'get',
    path: '/api/claimable',
    summary: 'The expenses that the caller paid with their own money, and that are in no claim',
    returns: z.object({ documents: z.array(documentViewSchema) }),
    handle: async ({ app, viewer }) => ({
      documents: (await app.claims.claimable.unclaimed(viewer, viewer.id)).map(viewOf),
    }),
  }),
  route({
    method: 'get',
    path: '/api/owed',
    summary: 'What the office has yet to pay back to the people whose expenses the caller sees',
    query: z.object({ mine }),
    returns: officeDebtSchema,
    handle: ({ app, viewer, query }) => app.claims.owed(viewer, query.mine ? viewer.id : undefined),
  }),
  route({
    method: 'get',
    path: '/api/claims/:id',
    summary: 'One claim, with its lines and history',
    returns: claimViewSchema,
    handle: async ({ app: { claims }, viewer, params }) => claims.view(viewer, await claims.get(viewer, params.id)),
  }),
  route({
    method: 'patch',
    path: '/api/claims/:id',
    summary: 'Change the title or the lines of a draft or a rejected claim',
    body: newClaim.partial(),
    returns: claimViewSchema,
    handle: async ({ app: { claims }, viewer, params, body }) =>
      claims.view(viewer, await claims.edit(viewer, params.id, { ...body, cause: newId() })),
  }),
  route({
    method: 'delete',
    path: '/api/claims/:id',
    summary: 'Throw a draft or a rejected claim away. Its expenses stay',
    async handle({ app, viewer, params }) {
      await app.claims.discard(viewer, params.id, { cause: newId() });
      return {};
    },
  }),
  ...(['submit', 'withdraw', 'unpay'] as const).map((step) =>
    route({
      method: 'post',
      path: `/api/claims/:id/${step}`,
      summary: STEPS[step],
      returns: claimViewSchema,
      handle: async ({ app: { claims }, viewer, params }) =>
        claims.view(viewer, await claims[step](viewer, params.id, { cause: newId() })),
    }),
  ),
  route({
    method: 'post',
    path: '/api/claims/:id/decision',
    summary: 'Approve or reject a submitted claim, or reject some of its lines',
    body: claimDecisionSchema,
    returns: claimViewSchema,
    handle: async ({ app: { claims }, viewer, params, body }) =>
      claims.view(viewer, await claims.decide(viewer, params.id, { ...body, cause: newId() })),
  }),
  route({
    method: 'post',
    path: '/api/claims/:id/resubmit',
    summary: 'Hand in rejected lines again. Answers with the claim that has them, which is a new one after an approval',
    body: z.object({ callCodes: callCodes.optional().describe('All rejected lines by default') }),
    returns: claimViewSchema,
    handle: async ({ app: { claims }, viewer, params, body }) =>
      claims.view(viewer, await claims.resubmit(viewer, params.id, { ...body, cause: newId() })),
  }),
  route({
    method: 'post',
    path: '/api/claims/:id/pay',
    summary: 'Mark an approved claim as paid',
    body: z.object({ date: daySchema.optional().describe('Today by default') }),
    returns: claimViewSchema,
    handle: async ({ app: { claims }, viewer, params, body }) =>
      claims.view(viewer, await claims.pay(viewer, params.id, { ...body, cause: newId() })),
  }),
  route({
    method: 'post',
    path: '/api/claims/:id/pdf',
    summary: 'Start a PDF of a claim with its receipts',
    status: 202,
    returns: startedExportSchema,
    async handle({ app, viewer, params }) {
      const { id } = await app.claims.get(viewer, params.id);
      return { exportId: (await app.reports.claim(viewer, { cause: newId(), input: { id } })).id };
    },
  }),
];
