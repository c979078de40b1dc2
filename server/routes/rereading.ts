import { z } from 'zod';
import { documentViewSchema, viewOf } from '../../src/documents/view.ts';
import { newId } from '../../src/lib/ids.ts';
import { route } from '../http/route.ts';

const fraction = z.number();
const spotSchema = z.object({ page: z.number(), left: fraction, top: fraction, width: fraction, height: fraction });

export default [
  route({
    method: 'get',
    path: '/api/documents/:code/spots',
    summary: 'Where each field was read: a page, and a box in fractions of its picture',
    returns: z.object({ spots: z.record(z.string(), spotSchema) }),
    handle: async ({ app, viewer, params }) => ({
      spots: await app.uploads.spotsOf(await app.documents.get(viewer, params.code)),
    }),
  }),
  route({
    method: 'post',
    path: '/api/documents/:code/reread',
    summary: 'Read its photo or PDF again. Values that a person stated stay',
    returns: documentViewSchema,
    handle: async ({ app, viewer, params }) =>
      viewOf(await app.uploads.reread(viewer, { cause: newId(), callCode: params.code })),
  }),
  route({
    method: 'post',
    path: '/api/admin/reread',
    summary: 'Read every flagged photo and PDF again, once for each reader',
    access: 'admin',
    status: 202,
    returns: z.object({ waiting: z.number() }),
    handle: async ({ app, viewer }) => ({ waiting: await app.uploads.rereadFlagged(viewer) }),
  }),
];
