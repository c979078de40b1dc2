import { createHmac, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { linkPhone } from './phone.ts';
import { type CloudPhone, cloudPhone } from './whatsapp-cloud-phone.ts';
import { checkMessage, checkUpload, MetaError, type SentMessage } from './whatsapp-cloud-rules.ts';

const [TOKEN, APP_SECRET, PHONE_ID] = ['sample-cloud-token', 'sample-app-secret', '100200300'];
const TEMPLATE = 'sample_waiting';
const WINDOW_MS = 24 * 3_600_000;

/**
 * Meta's Cloud API on loopback. It enforces the token, the shapes and limits of messages, and the 24-hour window.
 *
 * @example
 * const cloud = await startWhatsAppCloud();
 * const office = await openOffice(cloud.env);
 * cloud.deliverTo(office.url);
 */
export async function startWhatsAppCloud() {
  const phones: CloudPhone[] = [];
  const media = new Map<string, { name: string; bytes: Buffer; url?: string }>();
  const state = {
    token: TOKEN,
    /** Every message that was asked for, taken or not. */
    sent: [] as SentMessage[],
    typingFor: [] as string[],
    /** The next sends fail so: by an error, by a 200 and then a `failed` status, or by a cut connection. */
    failures: [] as ({ code: number; later?: boolean } | 'cut')[],
    webhook: '',
  };

  function postRaw(body: string, secret = APP_SECRET): Promise<Response> {
    const signature = `sha256=${createHmac('sha256', secret).update(body).digest('hex')}`;
    const headers = { 'content-type': 'application/json', 'x-hub-signature-256': signature };
    return fetch(state.webhook, { method: 'POST', headers, body });
  }

  /** Spaced and escaped as `JSON.stringify` would not do it, so that only the raw bytes match their signature. */
  function envelope(value: object, phone_number_id = PHONE_ID): string {
    const changes = [{ field: 'messages', value: { metadata: { phone_number_id }, ...value } }];
    const json = JSON.stringify({ object: 'whatsapp_business_account', entry: [{ id: '1', changes }] }, null, 1);
    return json.replace(/[^\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  }
  const post = (value: object) => postRaw(envelope(value));

  function show({ bubbles }: CloudPhone, id: string, { text, interactive, template, document, image }: SentMessage) {
    const choices =
      interactive?.type === 'list'
        ? interactive.action.sections.flatMap(({ rows }) => rows)
        : (interactive?.action.buttons.map(({ reply }) => reply) ?? []);
    const buttons = choices.map(({ id: data, title: label }) => ({ label, data }));
    const said = text?.body ?? interactive?.body.text ?? (template ? `Template ${template.name}` : '');
    const file = media.get((document ?? image)?.id);
    bubbles.push({
      id,
      text: said,
      buttons,
      versions: [said],
      file: file && { ...file, name: document?.filename ?? 'image' },
    });
  }

  function send(message: SentMessage, request: IncomingMessage): object {
    state.sent.push(message);
    const phone = phones.findLast(({ user }) => `+${user.number}` === message.to || user.id === message.recipient);
    if (!phone) throw new MetaError(131026, 'Message undeliverable');
    if (message.template && message.template.name !== TEMPLATE) throw new MetaError(132001, 'Template does not exist');
    const isShut = !message.template && Date.now() - phone.user.wroteAtMs > WINDOW_MS;
    const failure = state.failures.shift() ?? (isShut ? { code: 131047, later: true } : undefined);
    if (failure === 'cut') return request.socket.destroy();
    if (failure && !failure.later) throw new MetaError(failure.code, 'Sample failure');

    const id = `wamid.${randomUUID()}`;
    if (!failure) show(phone, id, message);
    const status = failure
      ? { status: 'failed', errors: [{ code: failure.code, title: 'Sample failure' }] }
      : { status: 'delivered' };
    const to = { recipient_id: message.to?.slice(1), recipient_user_id: phone.user.id };
    // Not waited for, so it can overtake the answer. The office may have closed by then.
    post({ statuses: [{ id, timestamp: String(Math.floor(Date.now() / 1000)), ...to, ...status }] }).catch(() => {});
    return { messages: [{ id }] };
  }

  async function answer(request: IncomingMessage): Promise<object> {
    const bytes = await buffer(request);
    if (request.headers.authorization !== `Bearer ${state.token}`) throw new MetaError(190, 'Session has expired', 401);
    const [, version, id, edge] = new URL(request.url, root).pathname.split('/');
    const file = media.get(id);
    if (version === 'files' && file) return file.bytes;
    if (version !== 'v26.0') throw new MetaError(2500, 'Unknown path components');
    if (file) return { url: file.url ?? `${root}/files/${id}`, file_size: String(file.bytes.length) };
    if (id !== PHONE_ID) throw new MetaError(100, `Object with ID '${id}' does not exist`, 400, 33);
    if (!edge) return { id, display_phone_number: '+1 555-010-0001' };
    const body = new Response(bytes, { headers: { 'content-type': request.headers['content-type'] } });
    if (edge === 'media') {
      const [upload, mediaId] = [checkUpload(await body.formData()), randomUUID()];
      media.set(mediaId, { name: upload.name, bytes: Buffer.from(await upload.arrayBuffer()) });
      return { id: mediaId };
    }
    const json = await body.json();
    if (json.status !== 'read') return send(checkMessage(json), request);
    state.typingFor.push(json.message_id);
    return { success: true };
  }

  const server = createServer((request, response) =>
    answer(request).then(
      (result) => request.socket.destroyed || response.end(Buffer.isBuffer(result) ? result : JSON.stringify(result)),
      ({ code, message, subcode, status = 500 }: MetaError) =>
        response.writeHead(status).end(JSON.stringify({ error: { code, message, error_subcode: subcode } })),
    ),
  ).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const root = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function phone(options?: Parameters<typeof cloudPhone>[1]): CloudPhone {
    const made = cloudPhone({ media, post }, options);
    phones.push(made);
    return made;
  }

  return Object.assign(state, {
    env: {
      WHATSAPP_CLOUD_TOKEN: TOKEN,
      WHATSAPP_CLOUD_PHONE_ID: PHONE_ID,
      WHATSAPP_CLOUD_APP_SECRET: APP_SECRET,
      WHATSAPP_CLOUD_VERIFY_TOKEN: 'sample-verify-token',
      WHATSAPP_CLOUD_API_ROOT: root,
    },
    template: TEMPLATE,
    media,
    envelope,
    postRaw,
    phone,
    deliverTo(officeUrl: string): void {
      state.webhook = `${officeUrl}/api/channels/whatsapp-cloud/webhook`;
    },
    link: (person: object) => linkPhone(phone(), person),
    close(): void {
      server.close().closeAllConnections();
    },
  });
}
