import { z } from 'zod';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import { answerSchema } from '../../src/workflows/approvals/approvals.ts';
import { questionOf } from '../../src/workflows/approvals/request.ts';
import { route } from '../http/route.ts';

const approvalViewSchema = z.object({
  id: z.string(),
  message: z.string(),
  requester: z.string(),
  document: documentViewSchema.nullable(),
  askedAt: z.string(),
  expiresAt: z.string(),
});
export type ApprovalView = z.infer<typeof approvalViewSchema>;

export default [
  route({
    method: 'get',
    path: '/api/approvals',
    summary: "The requests that wait for the caller's decision, oldest first",
    returns: z.object({ approvals: z.array(approvalViewSchema) }),
    handle: async ({ app, viewer }) => ({
      approvals: (await app.workflows.approvals.waitingFor(viewer)).map(({ run, request, document }) => ({
        id: request.cause,
        message: questionOf(run, request, document, localizerFor(viewer.locale)).text,
        requester: request.requester,
        document: document && viewOf(document),
        askedAt: request.askedAt,
        expiresAt: request.expiresAt,
      })),
    }),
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
