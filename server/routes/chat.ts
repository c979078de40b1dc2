import { z } from 'zod';
import { refuseOversized } from '../../agents/inbox.ts';
import { type Message, webChatOf } from '../../agents/message.ts';
import { replyOf, replySchema } from '../../agents/reply.ts';
import { lazy } from '../../src/lib/async.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { newId } from '../../src/lib/ids.ts';
import { schemaMessage } from '../../src/lib/input.ts';
import { phrase } from '../../src/lib/localizer.ts';
import type { Viewer } from '../../src/people/person.ts';
import { fileRefSchema } from '../../src/platform/files/files.ts';
import type { App } from '../app.ts';
import { senderOf } from '../chat/sender.ts';
import { incomingOf, uiRequestSchema } from '../chat/ui-request.ts';
import { download } from '../http/download.ts';
import { filesField, keepUpload, pageQuery } from '../http/input.ts';
import { route } from '../http/route.ts';

const exchangeSchema = z.object({
  messageId: z.string(),
  id: z.string().describe('The id that the sender gave it'),
  replyTo: z.string().nullable(),
  text: z.string(),
  attachments: z.array(fileRefSchema),
  sentAt: z.string(),
  press: z.string().nullable(),
  unprompted: z.boolean(),
  reply: replySchema.nullable(),
});
export type Exchange = z.infer<typeof exchangeSchema>;

function exchangeOf(app: App, viewer: Viewer, message: Message): Exchange {
  const { id, externalId, replyTo, text, attachments, sentAt, press, unprompted, status } = message;
  return {
    messageId: id,
    id: externalId,
    replyTo,
    text,
    attachments,
    sentAt,
    press,
    unprompted,
    reply: status === 'done' ? replyOf(message, viewer.locale, app) : null,
  };
}

async function ownMessage(app: App, viewer: Viewer, id: string): Promise<Message> {
  const message = await app.inbox.messages.get(id);
  if (message?.personId === viewer.id) return message;
  throw ArsipError.of('missing', 'message.unknown', { id });
}

const loadUiStream = lazy(() => import('../chat/ui-stream.ts'));

export default [
  route({
    method: 'post',
    path: '/api/chat',
    summary: "Send a message as the AI SDK's chat request, and get the reply as its UI message stream",
    body: uiRequestSchema,
    inlineFiles: true,
    returns: 'text/event-stream',
    async handle({ app, c, viewer, body }) {
      const { streamTurn } = await loadUiStream();
      return streamTurn(app, viewer, await incomingOf(app, viewer, body), c.req.raw.signal);
    },
  }),
  route({
    method: 'post',
    path: '/api/chat-ingest',
    summary: 'Send a message. With `wait=true` the answer is 200 and holds the reply',
    query: z.object({ wait: z.stringbool().default(false) }),
    multipart: true,
    body: z
      .object({
        message: z.string().default(''),
        id: z
          .union([z.string().max(200), z.number()])
          .optional()
          .describe('The same id again is the same message'),
        user_id: z
          .union([z.string().trim(), z.number()])
          .nullish()
          .describe('For an admin: the id or address of the person in whose name it is sent'),
        file: filesField.default([]),
        press: z.string().max(64).optional().describe("A button's id"),
        replyTo: z.string().max(64).optional().describe('The message whose reply this one answers'),
      })
      .refine(
        ({ message, file, press }) => message.trim() || file.length || press,
        schemaMessage(phrase('input.message')),
      ),
    status: 202,
    returns: z.object({ messageId: z.string(), reply: replySchema.optional() }),
    async handle({ app, c, viewer, query, body }) {
      refuseOversized({ text: body.message });
      const sender = await senderOf(app, c, viewer, String(body.user_id ?? ''));
      const { id } = await app.inbox.receive({
        ...webChatOf(sender),
        externalId: String(body.id ?? '') || newId(),
        text: body.message,
        attachments: await Promise.all(body.file.map((file) => keepUpload(app.files, file))),
        press: body.press,
        replyTo: body.replyTo,
      });
      if (!query.wait) return { messageId: id };
      const reply = replyOf(await app.inbox.answered(id, c.req.raw.signal), sender.locale, app);
      return c.json({ messageId: id, reply });
    },
  }),
  route({
    method: 'get',
    path: '/api/chat/messages',
    summary: "The caller's web chat, newest first",
    query: z.object(pageQuery(30)),
    returns: z.object({ messages: z.array(exchangeSchema), next: z.string().nullable() }),
    async handle({ app, viewer, query }) {
      const { records, next } = await app.inbox.history(webChatOf(viewer), query);
      return { messages: records.map((message) => exchangeOf(app, viewer, message)), next };
    },
  }),
  route({
    method: 'get',
    path: '/api/chat/messages/:id',
    summary: 'One message, with its reply once there is one',
    returns: exchangeSchema,
    handle: async ({ app, viewer, params }) => exchangeOf(app, viewer, await ownMessage(app, viewer, params.id)),
  }),
  route({
    method: 'get',
    path: '/api/chat/messages/:id/files/:sha256',
    summary: 'A file that a message or its reply carries',
    returns: 'application/octet-stream',
    async handle({ app, viewer, params }) {
      const { attachments, cards } = await ownMessage(app, viewer, params.id);
      const file = [
        ...attachments.filter(({ discarded }) => !discarded),
        ...cards.flatMap((card) => card.files ?? []),
      ].find(({ sha256 }) => sha256 === params.sha256);
      if (!file) throw ArsipError.of('missing', 'file.unknown');
      return download(app.files, file);
    },
  }),
];
