import { z } from 'zod';
import { referenceTo, splitVersion } from '../../src/documents/as-of.ts';
import { newLinkSchema } from '../../src/documents/linking.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { neighbourhoodSchema } from '../../src/search/neighbourhood.ts';
import { relationSchema } from '../../src/search/relations.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/documents/:code/links',
    summary: 'The links to and from a document',
    returns: z.object({ links: z.array(relationSchema) }),
    handle: async ({ app, viewer, params }) => ({ links: await app.search.linksOf(viewer, params.code) }),
  }),
  route({
    method: 'post',
    path: '/api/documents/:code/links',
    summary: 'Link this document to another. What it supersedes leaves the totals',
    body: newLinkSchema,
    status: 201,
    returns: newLinkSchema.extend({ from: z.string() }),
    async handle({ app, viewer, params, body }) {
      const { from, to } = await app.documents.link(viewer, params.code, body);
      const named = (document: typeof from, given: string): string =>
        referenceTo({ document, revision: splitVersion(given).revision });
      return { type: body.type, from: named(from, params.code), to: named(to, body.to), comment: body.comment ?? null };
    },
  }),
  route({
    method: 'delete',
    path: '/api/documents/:code/links/:to',
    summary: 'Remove the links from this document to another',
    query: newLinkSchema.pick({ type: true }).partial(),
    returns: z.object({ removed: z.literal(true) }),
    async handle({ app, viewer, params: { code, to }, query }) {
      if ((await app.purchases.unlink(viewer, splitVersion(code).code, splitVersion(to).code, query.type)) !== 'none')
        return { removed: true as const };
      throw ArsipError.of('missing', 'link.unknown', { code, to });
    },
  }),
  route({
    method: 'get',
    path: '/api/documents/:code/graph',
    summary: 'What lies around a document',
    query: z.object({ depth: z.coerce.number().int().min(0).max(10).default(2) }),
    returns: neighbourhoodSchema,
    handle: ({ app, viewer, params, query }) => app.search.neighbourhood(viewer, params.code, query.depth),
  }),
  route({
    method: 'get',
    path: '/api/documents/:code/path/:to',
    summary: 'The shortest way from one document to another, or null',
    returns: z.object({ steps: z.array(relationSchema.extend({ type: z.string() })).nullable() }),
    handle: async ({ app, viewer, params }) => ({ steps: await app.search.path(viewer, params.code, params.to) }),
  }),
];
