import { z } from 'zod';
import { problemSchema } from '../../bots/problems.ts';
import { channelStateSchema } from '../../bots/statuses.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { schemaMessage } from '../../src/lib/input.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { qrField, qrImageOf } from '../http/qr.ts';
import { route } from '../http/route.ts';

const linkCodeSchema = z.object({
  code: z.string(),
  expiresAt: z.string(),
  channels: z.array(
    z.object({
      name: z.string(),
      title: z.string(),
      url: z.string().nullable().describe('Opens the chat with the code filled in. Null until the bot has connected'),
      qr: qrField,
    }),
  ),
});
export type LinkCode = z.infer<typeof linkCodeSchema>;

const linkedChatSchema = z.object({
  id: z.string(),
  channel: z.string(),
  title: z.string().describe("The channel's name for people"),
  name: z.string(),
  linkedAt: z.string(),
});
export type LinkedChat = z.infer<typeof linkedChatSchema>;

const channelSchema = channelStateSchema.extend({
  qr: qrField,
  pairingCode: z.string().nullable(),
  problems: z.array(problemSchema).describe('What went wrong in the last week, newest first'),
  waitingReplies: z.number().describe('How many replies have not left yet'),
});
export type ChannelView = z.infer<typeof channelSchema>;

const phoneField = z
  .string()
  .transform((phone) => phone.replace(/[\s()+.-]/g, ''))
  .pipe(z.string().regex(/^[1-9]\d{6,14}$/, schemaMessage(phrase('input.phone'))));

export default [
  route({
    method: 'post',
    path: '/api/me/link-code',
    summary: 'A code that links a chat to the caller: send it to a bot as `/start CODE`, once and within 15 minutes',
    returns: linkCodeSchema,
    async handle({ app, viewer }) {
      const issued = await app.bots.links.issueCode(viewer.id);
      const deepLinks = await app.bots.deepLinks(issued.code);
      const channels = deepLinks.map(async (link) => ({ ...link, qr: await qrImageOf(link.url) }));
      return { ...issued, channels: await Promise.all(channels) };
    },
  }),
  route({
    method: 'get',
    path: '/api/me/chats',
    summary: "The caller's linked chats",
    returns: z.object({ chats: z.array(linkedChatSchema) }),
    async handle({ app: { bots }, viewer }) {
      const links = await bots.links.of(viewer.id);
      return { chats: links.map((link) => linkedChatSchema.parse({ ...link, title: bots.titleOf(link.channel) })) };
    },
  }),
  route({
    method: 'delete',
    path: '/api/me/chats/:id',
    summary: 'Unlink a chat',
    async handle({ app, viewer, params }) {
      if (await app.bots.links.remove(viewer.id, params.id)) return {};
      throw ArsipError.of('missing', 'chat.unknown');
    },
  }),
  route({
    method: 'get',
    path: '/api/admin/channels',
    summary: "Each channel's state and recent problems, with the QR or the code that it waits to be paired with",
    access: 'admin',
    returns: z.object({ channels: z.array(channelSchema) }),
    async handle({ app: { bots, inbox }, viewer }) {
      const channels = (await bots.states(viewer.locale)).map(async (state) => {
        const pairing = await bots.pairingOf(state.name);
        return {
          ...state,
          qr: await qrImageOf(pairing?.qr),
          pairingCode: pairing?.code ?? null,
          problems: await bots.problemsOf(state.name, viewer.locale),
          waitingReplies: await inbox.messages.count({ undelivered: true, channel: state.name }),
        };
      });
      return { channels: await Promise.all(channels) };
    },
  }),
  route({
    method: 'post',
    path: '/api/admin/channels/:name/connect',
    summary: 'Connect a channel afresh. One that must be paired then offers a QR or, given `phone`, a pairing code',
    access: 'admin',
    body: z.object({ phone: phoneField.optional() }),
    status: 202,
    async handle({ app, params, body }) {
      await app.bots.reconnect(params.name, body);
      return {};
    },
  }),
];
