import { z } from 'zod';
import { totalsOfLines } from '../../src/claims/claim.ts';
import { claimViewSchema } from '../../src/claims/view.ts';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import type { Viewer } from '../../src/people/person.ts';
import { describeBreach } from '../../src/policy/breaches.ts';
import { answerSchema, type OpenRequest } from '../../src/workflows/approvals/approvals.ts';
import { questionOf } from '../../src/workflows/approvals/request.ts';
import type { App } from '../app.ts';
import { route } from '../http/route.ts';

const approvalViewSchema = z.object({
  id: z.string(),
  message: z.string(),
  requester: z.string(),
  document: documentViewSchema.nullable(),
  breaches: z.array(z.string()).describe("What the office's policy has against the document"),
  askedAt: z.string(),
  expiresAt: z.string(),
});
export type ApprovalView = z.infer<typeof approvalViewSchema>;

const waitingSchema = z.object({
  approvals: z.array(approvalViewSchema),
  claims: z.array(claimViewSchema.pick({ id: true, title: true, owner: true, totals: true })),
});
export type WaitingView = z.infer<typeof waitingSchema>;

async function approvalViewOf(
  { run, request, document }: OpenRequest,
  app: App,
  viewer: Viewer,
): Promise<ApprovalView> {
  const localizer = localizerFor(viewer.locale);
  const breaches = document ? await app.policy.breaches(document) : [];
  return {
    id: request.cause,
    message: questionOf(run, request, document, localizer).text,
    requester: request.requester,
    document: document && viewOf(document),
    breaches: breaches.map((breach) => describeBreach(breach, localizer, app.catalog)),
    askedAt: request.askedAt,
    expiresAt: request.expiresAt,
  };
}

export default [
  route({
    method: 'get',
    path: '/api/approvals',
    summary: "The requests and claims that wait for the caller's decision, oldest first",
    returns: waitingSchema,
    async handle({ app, viewer }) {
      const waiting = await app.workflows.approvals.waitingFor(viewer);
      const claims = (await app.claims.waitingFor(viewer)).toReversed().map(async (claim) => ({
        id: claim.id,
        title: claim.title,
        owner: (await app.people.get(claim.ownerId))?.name ?? '',
        totals: totalsOfLines(claim.lines),
      }));
      const approvals = waiting.map((open) => approvalViewOf(open, app, viewer));
      return { approvals: await Promise.all(approvals), claims: await Promise.all(claims) };
    },
  }),
  route({
    method: 'post',
    path: '/api/approvals/:id',
    summary: 'Approve or reject. 409 when someone decided first, or the document has changed since `revision`',
    body: answerSchema.omit({ requestId: true }),
    returns: answerSchema.pick({ decision: true }),
    async handle({ app, viewer, params, body }) {
      const { outdated } = await app.workflows.approvals.decide(viewer, { ...body, requestId: params.id }, newId());
      if (!outdated) return { decision: body.decision };
      throw ArsipError.of('conflict', 'approval.outdated');
    },
  }),
];
