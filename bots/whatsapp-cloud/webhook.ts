/** Meta delivers again for 7 days until it gets a 200, more than once and in any order. So: store, then answer. */
import { createHmac } from 'node:crypto';
import type { z } from 'zod';
import { fromNow, MINUTE_MS } from '../../src/lib/dates.ts';
import { ArsipError, isRefusal } from '../../src/lib/errors.ts';
import { phrase } from '../../src/lib/localizer.ts';
import type { Channel, ChannelHost, WebhookRequest } from '../channel.ts';
import { isSecret } from '../webhook-secret.ts';
import type { CloudChats } from './chats.ts';
import { faultOf } from './faults.ts';
import type { Health } from './health.ts';
import type { CloudSettings } from './index.ts';
import { arrivalOf } from './messages.ts';
import {
  type CloudContact,
  type CloudMessage,
  type CloudStatus,
  changeSchema,
  envelopeSchema,
  messageSchema,
  statusSchema,
} from './payloads.ts';

/** How long a message waits for earlier ones. One that is late itself belongs to a backlog, which is more mixed up. */
const HOLD_MS = { fresh: 400, late: 5000 };
const LATE_AFTER_MS = MINUTE_MS;

type Webhook = Required<Pick<Channel, 'receiveWebhook' | 'verifyWebhook'>>;

export function createWebhook(host: ChannelHost<CloudSettings>, chats: CloudChats, health: Health): Webhook {
  const { settings } = host;

  function isSigned({ header, bytes }: WebhookRequest): boolean {
    const { WHATSAPP_CLOUD_APP_SECRET: secret } = settings;
    if (!secret || !bytes) return false;
    return isSecret(
      header('x-hub-signature-256'),
      `sha256=${createHmac('sha256', secret).update(bytes).digest('hex')}`,
    );
  }

  async function readable<Item>(schema: z.ZodType<Item>, items: unknown[]): Promise<Item[]> {
    const read = items.flatMap((item) => schema.safeParse(item).data ?? []);
    if (read.length < items.length) await host.reportProblem(phrase('whatsapp-cloud.malformed'));
    return read;
  }

  async function takeMessage(message: CloudMessage, contacts: CloudContact[]): Promise<void> {
    const { id: ref, from: phone, from_user_id, timestamp: sentAt, system } = message;
    if (message.type === 'system') {
      const before = { userId: system?.previous_user_id ?? from_user_id, phone };
      const after = { userId: system?.user_id, phone: system?.wa_id };
      if ((before.userId ?? phone) && (after.userId ?? after.phone)) await chats.noteNewIds(before, after);
      return;
    }
    const contact = contacts.find((it) => (from_user_id ? it.user_id === from_user_id : it.wa_id === phone));
    const chatId = await chats.noteMessage({ userId: from_user_id ?? contact?.user_id, phone }, { ref, sentAt });
    const { username, name = '' } = contact?.profile ?? {};
    const sender = { ids: [chatId], chatId, name: phone ? `+${phone}` : username ? `@${username}` : name };
    const holdMs = sentAt < fromNow(-LATE_AFTER_MS) ? HOLD_MS.late : HOLD_MS.fresh;
    await host.accept(arrivalOf(message, sender), { holdMs, orderBySentAt: true });
  }

  async function takeStatus({ id, status, timestamp, errors: [error = {}], ...to }: CloudStatus): Promise<void> {
    if (status === 'delivered' || status === 'read') return health.noteDelivery();
    if (status !== 'failed') return;
    const fault = faultOf(error);
    const chat =
      fault.cause === 'window' && (await chats.find({ userId: to.recipient_user_id, phone: to.recipient_id }));
    if (chat) await chats.shut(chat.id, timestamp);
    await host.reportUndelivered(id, { isFinal: isRefusal(fault) });
    await health.noteFault(fault);
  }

  return {
    async verifyWebhook({ 'hub.mode': mode, 'hub.verify_token': given, 'hub.challenge': challenge = '' }) {
      const { WHATSAPP_CLOUD_VERIFY_TOKEN: token } = settings;
      if (mode === 'subscribe' && token && isSecret(given, token)) return challenge;
      if (mode) await host.reportProblem(phrase('whatsapp-cloud.wrongVerifyToken'));
      throw ArsipError.of('forbidden', 'webhook.verify_token');
    },
    async receiveWebhook(request) {
      if (!isSigned(request)) {
        await host.reportProblem(phrase('whatsapp-cloud.wrongSignature'));
        throw ArsipError.of('unauthenticated', 'webhook.signature');
      }
      const [envelope] = await readable(envelopeSchema, [request.body]);
      if (!envelope) throw ArsipError.of('malformed', 'webhook.malformed', { channel: 'Meta' });
      const values = envelope.entry.flatMap(({ changes }) => changes.filter(({ field }) => field === 'messages'));
      for (const change of await readable(
        changeSchema,
        values.map(({ value }) => value),
      )) {
        const { phone_number_id: id } = change.metadata;
        if (id !== settings.WHATSAPP_CLOUD_PHONE_ID) {
          if (change.messages.length) await host.reportProblem(phrase('whatsapp-cloud.otherNumber', { id }));
          continue;
        }
        const messages = await readable(messageSchema, change.messages);
        messages.sort((a, b) => a.timestamp.localeCompare(b.timestamp));
        for (const message of messages) await takeMessage(message, change.contacts);
        for (const status of await readable(statusSchema, change.statuses)) await takeStatus(status);
      }
    },
  };
}
