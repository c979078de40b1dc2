import { z } from 'zod';
import { requireRevision } from '../../src/documents/as-of.ts';
import { fieldsSchema } from '../../src/documents/content.ts';
import { type Content, contentAt, revisionOf } from '../../src/documents/document.ts';
import { filterQuery } from '../../src/documents/filter.ts';
import { sortSchema } from '../../src/documents/sorting.ts';
import { spendingSchema } from '../../src/documents/spending.ts';
import { documentViewSchema, totalSchema, viewOf } from '../../src/documents/view.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import type { Viewer } from '../../src/people/person.ts';
import { type FileRef, readFileBytes } from '../../src/platform/files/files.ts';
import { convertedSchema } from '../../src/rates/converted.ts';
import type { App } from '../app.ts';
import { download } from '../http/download.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const revisionQuery = z.object({
  revision: z.coerce.number().int().min(0).optional().describe('The newest by default'),
});

/** The content at the revision that the query or the path names. */
async function contentOf(
  { documents }: App,
  viewer: Viewer,
  code: string,
  asked?: number,
): Promise<Content & { id: string }> {
  const named = await documents.getVersion(viewer, code);
  const { document, revision = revisionOf(document) } = requireRevision(named.document, asked ?? named.revision);
  return { ...contentAt(document, revision), id: document.id };
}

function fileOf({ id, file: own }: Content & { id: string }, source?: number): FileRef {
  const file = source === undefined ? own : own?.sources?.[source];
  if (!file) throw ArsipError.of('missing', 'file.none', { code: id });
  return file;
}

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
    summary: 'List documents, newest filed first or by `sort`',
    query: filterQuery.extend({ ...pageQuery(), sort: sortSchema.optional() }),
    returns: z.object({ documents: z.array(documentViewSchema), next: z.string().nullable() }),
    async handle({ app, viewer, query: { limit, cursor, sort, ...filter } }) {
      if (filter.words) await app.search.catchUp();
      const { records, next } = await app.documents.list(viewer, filter, { limit, cursor, sort });
      return { documents: records.map(viewOf), next };
    },
  }),
  route({
    method: 'get',
    path: '/api/documents/totals',
    summary:
      'Count and add up the matches that are neither void nor superseded. `spending` says what counts among them',
    query: filterQuery,
    returns: z.object({
      count: z.number(),
      totals: z.array(totalSchema),
      spending: spendingSchema,
      converted: convertedSchema,
    }),
    async handle({ app, viewer, query }) {
      if (query.words) await app.search.catchUp();
      const spending = await app.documents.spending(viewer, query);
      const totals = query.spending ? spending.totals : await app.documents.totals(viewer, query);
      const converted = await app.rates.converted(viewer, query, spending.totals);
      return { count: await app.documents.count(viewer, query), totals, spending, converted };
    },
  }),
  route({
    method: 'get',
    path: '/api/documents/:code/text',
    summary: 'The full text, as read or as given',
    query: revisionQuery,
    returns: z.object({ text: z.string() }),
    async handle({ app, viewer, params, query }) {
      const content = await contentOf(app, viewer, params.code, query.revision);
      return { text: await app.documents.repository.textOf(content) };
    },
  }),
  route({
    method: 'get',
    path: '/api/documents/:code/file',
    summary: 'The original, byte for byte',
    query: revisionQuery.extend({
      source: z.coerce.number().int().min(0).optional().describe('One of `file.sources` instead, counted from 0'),
    }),
    returns: 'application/octet-stream',
    handle: async ({ app, viewer, params, query }) =>
      download(app.files, fileOf(await contentOf(app, viewer, params.code, query.revision), query.source)),
  }),
  route({
    method: 'get',
    path: '/api/documents/:code/pages',
    summary: 'How many pages of the original can be had as a picture',
    query: revisionQuery,
    returns: z.object({ count: z.number() }),
    async handle({ app, viewer, params, query }) {
      const { sha256 } = fileOf(await contentOf(app, viewer, params.code, query.revision));
      return { count: await app.reader.pageCount(await readFileBytes(app.files, sha256)) };
    },
  }),
  route({
    method: 'get',
    path: '/api/documents/:code/picture',
    summary: 'A page of the original as a JPEG',
    query: revisionQuery.extend({
      size: z.coerce.number().int().min(32).max(2400).default(240),
      page: z.coerce.number().int().min(1).default(1),
    }),
    returns: 'image/jpeg',
    async handle({ app, viewer, params, query }) {
      const document = await contentOf(app, viewer, params.code, query.revision);
      const original = await readFileBytes(app.files, fileOf(document).sha256);
      const picture = await app.reader.picture(original, {
        maxPixels: query.size,
        page: query.page,
        locale: viewer.locale,
      });
      if (!picture) throw ArsipError.of('missing', 'file.none:picture', { code: document.id });
      return new Response(Buffer.from(picture), {
        headers: { 'content-type': 'image/jpeg', 'cache-control': 'private, max-age=3600' },
      });
    },
  }),
];
