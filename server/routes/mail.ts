import { z } from 'zod';
import { ArsipError } from '../../src/lib/errors.ts';
import { localizerFor } from '../../src/lib/localizer.ts';
import { errorOf } from '../../src/lib/stored-error.ts';
import { MAIL_DECISIONS, mailViewOf, mailViewSchema } from '../../src/mail/inbox/received.ts';
import { trustedSenderSchema } from '../../src/mail/inbox/trusted-senders.ts';
import { cleanFileName } from '../../src/platform/files/incoming.ts';
import { sniffMediaType } from '../../src/platform/files/media-type.ts';
import { refuseOtherOrigins } from '../http/auth.ts';
import { download, downloadBytes } from '../http/download.ts';
import { pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

export default [
  route({
    method: 'get',
    path: '/api/mail',
    summary: 'Whether this Arsip sends mail',
    access: 'public',
    returns: z.object({ sends: z.boolean() }),
    handle: async ({ app }) => ({ sends: app.mailOutbox.isOn }),
  }),
  route({
    method: 'post',
    path: '/api/sign-in/mail',
    summary: 'Ask for a sign-in link by mail. The answer is the same whether or not the address has an account',
    access: 'public',
    body: z.object({ email: z.string().trim().toLowerCase().max(254).pipe(z.email()) }),
    status: 202,
    async handle({ app, c, body }) {
      refuseOtherOrigins(app, c);
      await app.mailOutbox.requestSignIn(body.email);
      return {};
    },
  }),
  route({
    method: 'get',
    path: '/api/mail/inbox',
    summary: 'The mail that waits for a manager, newest first. None of it counts as spending',
    access: 'manager',
    query: z.object({ status: z.enum(['waiting', 'dismissed']).default('waiting'), ...pageQuery() }),
    returns: z.object({
      mails: z.array(mailViewSchema),
      count: z.number(),
      next: z.string().nullable(),
      receives: z.boolean().describe('A mailbox is set up'),
    }),
    async handle({ app, viewer, query }) {
      const { records, count, next } = await app.mailInbox.list(viewer, query);
      return { mails: records.map(mailViewOf), count, next, receives: Boolean(app.settings.IMAP_URL) };
    },
  }),
  route({
    method: 'get',
    path: '/api/mail/inbox/:id/original',
    summary: 'A mail as it came, as an .eml file',
    access: 'manager',
    returns: 'application/octet-stream',
    async handle({ app, viewer, params }) {
      const { original } = await app.mailInbox.get(viewer, params.id);
      if (!original) throw ArsipError.of('missing', 'mail.no_file');
      return download(app.files, original);
    },
  }),
  route({
    method: 'get',
    path: '/api/mail/inbox/:id/attachments/:position',
    summary: 'One attachment of a mail, counted from 0',
    access: 'manager',
    returns: 'application/octet-stream',
    async handle({ app: { mailInbox }, viewer, params }) {
      const { name, bytes } = await mailInbox.attachment(
        await mailInbox.get(viewer, params.id),
        Number(params.position),
      );
      return downloadBytes({ name: cleanFileName(name), mediaType: sniffMediaType(bytes), bytes });
    },
  }),
  route({
    method: 'post',
    path: '/api/mail/inbox/:id/decision',
    summary: 'File a mail, file it and trust its sender, or dismiss it. The answer waits until it has been read',
    access: 'manager',
    body: z.object({ decision: z.enum(MAIL_DECISIONS) }),
    returns: mailViewSchema.extend({
      notFiled: z.array(z.object({ name: z.string(), error: z.string().nullable() })),
    }),
    async handle({ app, viewer, params, body }) {
      const { mail, papers } = await app.mailInbox.settle(viewer, params.id, body.decision);
      const failed = papers.filter(({ document }) => !document);
      return {
        ...mailViewOf(mail),
        callCodes: papers.flatMap(({ document }) => document?.callCode ?? []),
        notFiled: failed.map(({ upload }) => ({
          name: upload.file.name,
          error: errorOf(upload, localizerFor(viewer.locale)),
        })),
      };
    },
  }),
  route({
    method: 'get',
    path: '/api/mail/senders',
    summary: 'The senders whose verified mail is filed unasked',
    access: 'manager',
    returns: z.object({ senders: z.array(trustedSenderSchema) }),
    handle: async ({ app }) => ({ senders: z.array(trustedSenderSchema).parse(await app.mailInbox.trusted.list()) }),
  }),
  route({
    method: 'delete',
    path: '/api/mail/senders/:id',
    summary: 'Stop trusting a sender',
    access: 'manager',
    async handle({ app, viewer, params }) {
      const { address } = await app.mailInbox.trusted.remove(params.id);
      await app.audit.record(viewer, 'Stop trusting a sender of mail', address);
      return {};
    },
  }),
];
