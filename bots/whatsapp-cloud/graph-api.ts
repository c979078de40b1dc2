import { z } from 'zod';
import { MINUTE_MS } from '../../src/lib/dates.ts';
import { ArsipError, messageOf } from '../../src/lib/errors.ts';
import type { MessageRef } from '../channel.ts';
import { faultOf, MetaFault, metaErrorSchema } from './faults.ts';
import type { CloudSettings } from './index.ts';

const VERSION = 'v26.0';
const REQUEST_LIMIT_MS = 2 * MINUTE_MS;
const REQUIRED = ['TOKEN', 'PHONE_ID', 'APP_SECRET', 'VERIFY_TOKEN'] as const;

const sentSchema = z.object({ messages: z.tuple([z.object({ id: z.string() })]) });
const mediaSchema = z.object({ url: z.url(), file_size: z.coerce.number().optional() });

/** The calls that Arsip makes. Each throws a `MetaFault`. */
export interface GraphApi {
  origin: string;
  authorization: Record<string, string>;
  ownNumber(signal: AbortSignal): Promise<string>;
  send(message: object): Promise<MessageRef>;
  showTyping(ref: MessageRef): Promise<void>;
  /** Returns the file's id. */
  upload(file: File): Promise<string>;
  /** The address works for five minutes. */
  locate(mediaId: string): Promise<z.infer<typeof mediaSchema>>;
}

function requireSettings(settings: CloudSettings): void {
  const missing = REQUIRED.map((name) => `WHATSAPP_CLOUD_${name}` as const).filter((name) => !settings[name]);
  if (missing.length) throw ArsipError.of('unavailable', 'channel.incomplete', { names: missing.join(', ') });
}

export function createGraphApi(settings: CloudSettings): GraphApi {
  const { WHATSAPP_CLOUD_API_ROOT: root = 'https://graph.facebook.com', WHATSAPP_CLOUD_PHONE_ID: phoneId } = settings;
  const base = /\/v\d+\.\d+$/.test(root) ? root : `${root}/${VERSION}`;
  const authorization = { authorization: `Bearer ${settings.WHATSAPP_CLOUD_TOKEN?.trim()}` };

  async function call<Answer>(path: string, schema: z.ZodType<Answer>, init: RequestInit = {}): Promise<Answer> {
    requireSettings(settings);
    const response = await fetch(`${base}/${path}`, {
      ...init,
      headers: { ...authorization, ...init.headers },
      redirect: 'error',
      signal: init.signal ?? AbortSignal.timeout(REQUEST_LIMIT_MS),
    }).catch((error: Error) => {
      throw new MetaFault('passing', messageOf(error.cause ?? error));
    });
    const body: unknown = await response.json().catch(() => null);
    const answer = schema.safeParse(body);
    if (response.ok && answer.success) return answer.data;
    throw faultOf(z.object({ error: metaErrorSchema }).safeParse(body).data?.error ?? {}, response.status);
  }

  const post = <Answer>(message: object, schema: z.ZodType<Answer>): Promise<Answer> =>
    call(`${phoneId}/messages`, schema, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ messaging_product: 'whatsapp', ...message }),
    });

  return {
    origin: new URL(root).origin,
    authorization,
    async ownNumber(signal) {
      const schema = z.object({ display_phone_number: z.string() });
      const number = await call(`${phoneId}?fields=display_phone_number`, schema, { signal });
      return `+${number.display_phone_number.replace(/\D/g, '')}`;
    },
    send: async (message) => (await post(message, sentSchema)).messages[0].id,
    async showTyping(ref) {
      await post({ status: 'read', message_id: ref, typing_indicator: { type: 'text' } }, z.unknown());
    },
    async upload(file) {
      const body = new FormData();
      body.set('messaging_product', 'whatsapp');
      body.set('type', file.type);
      body.set('file', file);
      return (await call(`${phoneId}/media`, z.object({ id: z.string() }), { method: 'POST', body })).id;
    },
    locate: (mediaId) => call(encodeURIComponent(mediaId), mediaSchema),
  };
}
