import { z } from 'zod';
import { ArsipError } from '../../src/lib/errors.ts';
import { sha256 } from '../../src/lib/ids.ts';
import { LIFETIME_MS } from '../../src/people/credentials.ts';
import { personSchema, profileSchema, requireRole } from '../../src/people/person.ts';
import { qrField, qrImageOf } from '../http/qr.ts';
import { route } from '../http/route.ts';

const tokenSchema = z.object({ id: z.string(), label: z.string(), createdAt: z.string() });
export type TokenView = z.infer<typeof tokenSchema>;

export default [
  route({
    method: 'get',
    path: '/api/me',
    summary: 'Who the caller is',
    returns: personSchema,
    handle: async ({ viewer }) => personSchema.parse(viewer),
  }),
  route({
    method: 'patch',
    path: '/api/me',
    summary: "Change one's own name, locale, currency or time zone",
    body: profileSchema.partial(),
    returns: personSchema,
    handle: async ({ app, viewer, body }) => personSchema.parse(await app.people.change(viewer.id, body)),
  }),
  route({
    method: 'get',
    path: '/api/me/tokens',
    summary: "The caller's API tokens",
    returns: z.object({ tokens: z.array(tokenSchema) }),
    handle: async ({ app, viewer }) => ({
      tokens: z.array(tokenSchema).parse(await app.credentials.tokensOf(viewer.id)),
    }),
  }),
  route({
    method: 'post',
    path: '/api/me/tokens',
    summary: 'Make an API token, which is shown this once',
    body: z.object({ label: z.string().max(100).default('') }),
    status: 201,
    returns: z.object({ id: z.string(), token: z.string() }),
    async handle({ app, viewer, body }) {
      const token = await app.credentials.issue('token', viewer.id, body.label);
      await app.audit.record(viewer, 'Make an API token', body.label);
      return { id: sha256(token), token };
    },
  }),
  route({
    method: 'delete',
    path: '/api/me/tokens/:id',
    summary: 'Revoke an API token',
    async handle({ app, viewer, params }) {
      if (await app.credentials.revoke(viewer.id, params.id)) return {};
      throw ArsipError.of('missing', 'token.unknown');
    },
  }),
  route({
    method: 'post',
    path: '/api/me/link',
    summary: "Make a sign-in link for the caller's own phone or other device",
    status: 201,
    returns: z.object({ signInUrl: z.string(), qr: qrField }),
    async handle({ app, viewer }) {
      const signInUrl = await app.credentials.signInUrl(viewer.id);
      await app.audit.record(viewer, 'Make a sign-in link', viewer.email);
      return { signInUrl, qr: await qrImageOf(signInUrl) };
    },
  }),
  route({
    method: 'post',
    path: '/api/widget/token',
    summary: "A short-lived token that opens only the chat: the caller's own or, for an admin, that of `email`",
    body: z.object({ email: z.string().optional() }),
    status: 201,
    returns: z.object({ token: z.string(), expiresInSeconds: z.number() }),
    async handle({ app, viewer, body }) {
      if (body.email) requireRole(viewer, 'admin');
      const person = body.email ? await app.people.byEmail(body.email) : viewer;
      return { token: await app.credentials.issue('widget', person.id), expiresInSeconds: LIFETIME_MS.widget / 1000 };
    },
  }),
];
