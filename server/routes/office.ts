import { z } from 'zod';
import { officeChangeSchema, officeViewSchema } from '../../src/office/office.ts';
import { recheckViewSchema } from '../../src/recheck/suggestion.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/admin/office',
    summary: 'How the office is named on papers',
    access: 'admin',
    returns: officeViewSchema,
    handle: ({ app }) => app.office.get(),
  }),
  route({
    method: 'patch',
    path: '/api/admin/office',
    summary: "Change the office's name, aliases, tax id or currency",
    access: 'admin',
    body: officeChangeSchema,
    returns: officeViewSchema,
    handle: ({ app, body }) => app.office.change(body),
  }),
  route({
    method: 'get',
    path: '/api/admin/recheck',
    summary: 'The earlier documents that the reader would now judge otherwise',
    access: 'admin',
    query: z.object(pageQuery()),
    returns: recheckViewSchema,
    handle: ({ app, viewer, query }) => app.recheck.list(viewer, query),
  }),
  route({
    method: 'post',
    path: '/api/admin/recheck',
    summary: 'Read the earlier documents again, in the background. None of them changes',
    access: 'admin',
    status: 202,
    async handle({ app }) {
      await app.recheck.start();
      return {};
    },
  }),
  route({
    method: 'post',
    path: '/api/admin/recheck/decision',
    summary: 'Accept what the reader now says of earlier documents, or keep them as they are',
    access: 'admin',
    body: z.object({
      decision: z.enum(['accept', 'keep']),
      callCodes: z.array(z.string()).max(1000).optional().describe('All that are listed, when left out'),
    }),
    returns: z.object({ count: z.number() }),
    subject: ({ decision }, { count }) => `${decision}: ${count}`,
    handle: async ({ app, viewer, body }) => ({
      count: await app.recheck.decide(viewer, body.decision, body.callCodes),
    }),
  }),
];
