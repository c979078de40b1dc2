import { z } from 'zod';
import { mayResubmit } from '../../src/documents/approval.ts';
import { dismissOverlooked, listOverlooked } from '../../src/documents/overlooked.ts';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import { breachSchema, describeBreach } from '../../src/policy/breaches.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/documents/:code/approval',
    summary: "Where a document stands with the office's policy and its approvers",
    returns: z.object({
      approval: documentViewSchema.shape.approval,
      waitingFor: z.array(z.string()).describe('The names of those who are being asked'),
      requestId: z.string().nullable().describe('Set when the caller may decide, at `POST /api/approvals/:id`'),
      mayResubmit: z.boolean(),
      breaches: z.array(breachSchema.extend({ message: z.string() })),
    }),
    async handle({ app, viewer, params }) {
      const document = await app.documents.get(viewer, params.code);
      const requests = await app.workflows.approvals.openAbout(document.id);
      const approverIds = [...new Set(requests.flatMap((request) => request.approverIds))];
      const approvers = await Promise.all(approverIds.map((id) => app.people.viewer(id)));
      return {
        approval: document.approval,
        waitingFor: approvers.flatMap((person) => person?.name ?? []),
        requestId: requests.find((request) => request.approverIds.includes(viewer.id))?.cause ?? null,
        mayResubmit: mayResubmit(document) && !requests.length,
        breaches: (await app.policy.breaches(document)).map((breach) => ({
          ...breach,
          message: describeBreach(breach, localizerFor(viewer.locale), app.catalog),
        })),
      };
    },
  }),
  route({
    method: 'post',
    path: '/api/documents/:code/resubmit',
    summary: 'Ask for approval again. 409 unless the last request was rejected, lapsed or is outdated',
    returns: documentViewSchema,
    handle: async ({ app, viewer, params }) => viewOf(await app.workflows.resubmit(viewer, params.code)),
  }),
  route({
    method: 'get',
    path: '/api/overlooked-approvals',
    summary: 'The documents whose decision an earlier version of Arsip kept after their facts had changed',
    query: z.object(pageQuery(20)),
    returns: z.object({ documents: z.array(documentViewSchema), next: z.string().nullable() }),
    async handle({ app, viewer, query }) {
      const { records, next } = await listOverlooked(app.documents, viewer, query);
      return { documents: records.map(viewOf), next };
    },
  }),
  route({
    method: 'delete',
    path: '/api/overlooked-approvals/:code',
    summary: 'Take a document off that list, as it needs no new decision',
    access: 'manager',
    async handle({ app, viewer, params }) {
      await dismissOverlooked(app.documents, viewer, params.code);
      return {};
    },
  }),
];
