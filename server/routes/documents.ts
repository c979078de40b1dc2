import { z } from 'zod';
import { fieldsSchema } from '../../src/documents/content.ts';
import { filterSchema } from '../../src/documents/filter.ts';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import { readFileBytes } from '../../src/platform/files/files.ts';
import { download } from '../http/download.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const noFile = (callCode: string, what: string): ArsipError =>
  new ArsipError('missing', 'file.none', `${callCode} has no ${what}.`);

export default [
  route({
    method: 'post',
    path: '/api/documents',
    summary: 'File a document from its fields',
    body: fieldsSchema.required({ title: true, topic: true }),
    status: 201,
    returns: documentViewSchema,
    handle: async ({ app, viewer, body }) => viewOf(await app.documents.file(viewer, { cause: newId(), fields: body })),
  }),
  route({
    method: 'get',
    path: '/api/documents',
    summary: 'List documents, newest filed first',
    query: filterSchema.omit({ spending: true, callCodes: true }).extend(pageQuery()),
    returns: z.object({ documents: z.array(documentViewSchema), next: z.string().nullable() }),
    async handle({ app, viewer, query: { limit, cursor, ...filter } }) {
      const { records, next } = await app.documents.list(viewer, filter, { limit, cursor });
      return { documents: records.map(viewOf), next };
    },
  }),
  route({
    method: 'get',
    path: '/api/documents/:code',
    summary: 'One document with its versions',
    returns: documentViewSchema,
    handle: async ({ app, viewer, params }) => viewOf(await app.documents.get(viewer, params.code)),
  }),
  route({
    method: 'get',
    path: '/api/documents/:code/file',
    summary: 'The original, byte for byte',
    returns: 'application/octet-stream',
    async handle({ app, viewer, params }) {
      const { id, file } = await app.documents.get(viewer, params.code);
      if (!file) throw noFile(id, 'file');
      return download(app.files, file);
    },
  }),
  route({
    method: 'get',
    path: '/api/documents/:code/picture',
    summary: 'The photo, or a page of the PDF, as a JPEG',
    query: z.object({
      size: z.coerce.number().int().min(32).max(2400).default(240),
      page: z.coerce.number().int().min(1).default(1),
    }),
    returns: 'image/jpeg',
    async handle({ app, viewer, params, query }) {
      const { id, file } = await app.documents.get(viewer, params.code);
      const original = file && (await readFileBytes(app.files, file.sha256));
      const picture = original && (await app.receipts.picture(original, { maxPixels: query.size, page: query.page }));
      if (!picture) throw noFile(id, 'such picture');
      return new Response(Buffer.from(picture), {
        headers: { 'content-type': 'image/jpeg', 'cache-control': 'private, max-age=3600' },
      });
    },
  }),
];
