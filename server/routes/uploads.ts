import { z } from 'zod';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import { withErrorFor } from '../../src/lib/stored-error.ts';
import { type Upload, type UploadView, uploadViewSchema } from '../../src/uploads/upload.ts';
import { fileField, keepUpload } from '../http/input.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'post',
    path: '/api/documents/upload-receipt',
    summary: 'Store a file of any kind, to be read and filed in the background',
    multipart: true,
    body: z.object({ receipt: fileField }),
    status: 202,
    returns: z.object({ uploadId: z.string(), message: z.string() }),
    async handle({ app, viewer, body }) {
      const upload = await app.uploads.start(viewer, {
        cause: newId(),
        file: await keepUpload(app.files, body.receipt),
      });
      return { uploadId: upload.id, message: localizerFor(viewer.locale).t('documents.stored') };
    },
  }),
  route({
    method: 'get',
    path: '/api/uploads/:id',
    summary: 'How far an upload has come',
    returns: uploadViewSchema.extend({
      parts: z
        .array(uploadViewSchema.extend({ name: z.string() }))
        .optional()
        .describe('Each file or paper in it'),
    }),
    async handle({ app, viewer, params }) {
      const upload = await app.uploads.get(viewer, params.id);
      const shown = (one: Upload): UploadView => uploadViewSchema.parse(withErrorFor(viewer, one));
      const parts = (await app.uploads.partsOf(upload)).map((part) => ({ ...shown(part), name: part.file.name }));
      return { ...shown(upload), ...(parts.length > 0 && { parts }) };
    },
  }),
  route({
    method: 'post',
    path: '/api/documents/join',
    summary:
      'Join the photos of one long receipt: one document gets them all and is read again, and the others are voided',
    body: z.object({ callCodes: z.array(z.string()).max(50).describe('From the top of the receipt down') }),
    returns: documentViewSchema,
    async handle({ app, viewer, body: { callCodes } }) {
      const { id } = await app.uploads.join(viewer, { cause: newId(), callCodes });
      const { callCode, error, errorPhrase } = await app.uploads.finished(viewer, id);
      if (!callCode) throw new ArsipError('invalid', 'join.failed', errorPhrase ?? error ?? '');
      return viewOf(await app.documents.get(viewer, callCode));
    },
  }),
];
