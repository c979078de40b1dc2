import { Api, GrammyError } from 'grammy';
import type { UserFromGetMe } from 'grammy/types';
import { lazy } from '../../src/lib/async.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { phrase } from '../../src/lib/localizer.ts';
import { pause } from '../../src/lib/pause.ts';
import type { MessageRef } from '../channel.ts';
import type { TelegramSettings } from './index.ts';

const REQUEST_SECONDS = 90;
const OPTIONAL_CALL_MS = 3000;
const FLOOD_WAITS = 5;

/** grammY types its signals by a polyfill, and takes Node's own just as well. */
export const signalFor = (signal: AbortSignal) => signal as unknown as Parameters<Api['getMe']>[0];

type Signal = ReturnType<typeof signalFor>;

export interface TelegramClient {
  api: Api;
  me(): Promise<UserFromGetMe>;
  /** It holds the token: never store or log it. */
  fileUrl(path: string): string;
  /** Aborts when the channel stops listening. */
  stopping: AbortSignal;
  /** Makes a call that matters: waits out flood control, and turns what can never succeed into a refusal. */
  withRetries<T>(call: () => Promise<T>): Promise<T>;
  /** Makes a call that a chat can do without: once, briefly, and not while flood control stands against such calls. */
  bestEffort(call: (signal: Signal) => Promise<unknown>): Promise<void>;
}

export function createClient({ TELEGRAM_BOT_TOKEN: token = '', TELEGRAM_API_ROOT }: TelegramSettings): TelegramClient {
  const apiRoot = TELEGRAM_API_ROOT ?? 'https://api.telegram.org';
  const api = new Api(token, { apiRoot, timeoutSeconds: REQUEST_SECONDS });
  let quietUntil = 0;
  const client: TelegramClient = {
    api,
    me: lazy(() => api.getMe(signalFor(client.stopping))),
    fileUrl: (path) => `${apiRoot}/file/bot${token}/${path}`,
    stopping: new AbortController().signal,
    async withRetries(call) {
      for (let waits = 0; ; waits++) {
        try {
          return await call();
        } catch (error) {
          if (codeOf(error) !== 429 || waits === FLOOD_WAITS) throw ownErrorFor(error) ?? error;
          await pause(retryAfterMs(error) ?? 1000, client.stopping);
          if (client.stopping.aborted) throw error;
        }
      }
    },
    async bestEffort(call) {
      if (Date.now() < quietUntil) return;
      await call(signalFor(AbortSignal.timeout(OPTIONAL_CALL_MS))).catch((error: unknown) => {
        if (codeOf(error) !== 429) throw error;
        quietUntil = Date.now() + (retryAfterMs(error) ?? 1000);
      });
    },
  };
  return client;
}

export const codeOf = (error: unknown): number | undefined =>
  error instanceof GrammyError ? error.error_code : undefined;

/** A token that is not even well-formed gets a 404. */
export const isBadToken = (error: unknown): boolean => codeOf(error) === 401 || codeOf(error) === 404;

export function retryAfterMs(error: unknown): number | undefined {
  const seconds = error instanceof GrammyError ? error.parameters.retry_after : undefined;
  return seconds && seconds * 1000;
}

/** A bad token is an outage and no refusal: files and replies wait until it is put right. */
function ownErrorFor(error: unknown): ArsipError | undefined {
  if (!(error instanceof GrammyError)) return;
  const { error_code: code, description } = error;
  if (isBadToken(error)) return new ArsipError('unavailable', 'telegram.token', phrase('telegram.badToken'));
  if (code === 403) return new ArsipError('forbidden', 'telegram.blocked', description);
  if (code === 400 || code === 413) return new ArsipError('malformed', 'telegram.refused', description);
}

/** Message ids count per chat, and start again when the office changes to another bot. */
export const refOf = (me: UserFromGetMe, chatId: number | string, messageId: number): MessageRef =>
  `${me.id}/${chatId}/${messageId}`;

export const messageIdOf = (ref: MessageRef): number => Number(ref.split('/')[2]);
