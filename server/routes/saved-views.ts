import { z } from 'zod';
import { savedViewSchema } from '../../src/people/saved-views.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/me/views',
    summary: "The caller's saved views of the Documents page",
    returns: z.object({ views: z.array(savedViewSchema) }),
    handle: async ({ app, viewer }) => ({ views: await app.savedViews.list(viewer) }),
  }),
  route({
    method: 'post',
    path: '/api/me/views',
    summary: 'Save a view, in place of any that has its name',
    body: savedViewSchema.omit({ id: true }),
    status: 201,
    returns: savedViewSchema,
    handle: ({ app, viewer, body }) => app.savedViews.save(viewer, body),
  }),
  route({
    method: 'delete',
    path: '/api/me/views/:id',
    summary: 'Delete a saved view',
    async handle({ app, viewer, params }) {
      await app.savedViews.remove(viewer, params.id);
      return {};
    },
  }),
];
