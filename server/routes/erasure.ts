import { z } from 'zod';
import { erasureViewSchema, reasonSchema } from '../../src/erasure/erasure.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'post',
    path: '/api/documents/:code/erase',
    summary: 'Erase a document for good, leaving only its call code. For admins',
    body: z.object({ reason: reasonSchema }),
    returns: erasureViewSchema,
    async handle({ app, viewer, params, body }) {
      // The erasure checks the role and writes the audit entry itself, so that a crash cannot part them.
      const { id } = await app.documents.get(viewer, params.code);
      return app.erasure.erase(viewer, id, body.reason);
    },
  }),
];
