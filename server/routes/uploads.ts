import { z } from 'zod';
import { newId } from '../../src/lib/ids.ts';
import { withErrorFor } from '../../src/lib/stored-error.ts';
import { uploadViewSchema } from '../../src/uploads/upload.ts';
import { fileField, keepUpload } from '../http/input.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'post',
    path: '/api/documents/upload-receipt',
    summary: 'Store a photo, PDF or text, to be read and filed in the background',
    multipart: true,
    body: z.object({ receipt: fileField }),
    status: 202,
    returns: z.object({ uploadId: z.string(), message: z.string() }),
    async handle({ app, viewer, body }) {
      const upload = await app.uploads.start(viewer, {
        cause: newId(),
        file: await keepUpload(app.files, body.receipt),
      });
      return { uploadId: upload.id, message: 'Stored. It is being read.' };
    },
  }),
  route({
    method: 'get',
    path: '/api/uploads/:id',
    summary: 'How far an upload has come',
    returns: uploadViewSchema,
    handle: async ({ app, viewer, params }) =>
      uploadViewSchema.parse(withErrorFor(viewer, await app.uploads.get(viewer, params.id))),
  }),
];
