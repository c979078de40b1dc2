/**
 * grammY's own polling loop and webhook handler confirm an update whether or not its handler got through. Here an
 * update is confirmed, by the next offset or by answering 200, only once it is stored.
 */
import type { LanguageCode, Update } from 'grammy/types';
import { lazy } from '../../src/lib/async.ts';
import { DAY_MS } from '../../src/lib/dates.ts';
import { ArsipError, messageOf } from '../../src/lib/errors.ts';
import { sha256 } from '../../src/lib/ids.ts';
import { localizerFor, type Phrase, phrase } from '../../src/lib/localizer.ts';
import { pause } from '../../src/lib/pause.ts';
import { LANGUAGES } from '../../src/locales/dictionaries.ts';
import { backOffMs } from '../../src/platform/jobs/jobs.ts';
import { type Arrival, type Channel, type ChannelHost, FAILURES_BEFORE_ALERT } from '../channel.ts';
import { isSecret } from '../webhook-secret.ts';
import { codeOf, isBadToken, retryAfterMs, signalFor, type TelegramClient } from './client.ts';
import type { TelegramSettings } from './index.ts';
import { arrivalOf, WANTED_UPDATES } from './updates.ts';

const MENU = ['help', 'recent', 'undo', 'login', 'start', 'unlink'] as const;
const POLL_SECONDS = 25;
/** Keeps the loop calm with a server that answers an empty poll at once. */
const EMPTY_POLL_PAUSE_MS = 100;

export function createReceiving(
  client: TelegramClient,
  host: ChannelHost<TelegramSettings>,
): Pick<Channel, 'listen' | 'receiveWebhook'> {
  const { api } = client;
  const { settings, log } = host;
  // Derived, so that every process knows it without its being stored.
  const webhookSecret = sha256(`webhook:${settings.TELEGRAM_BOT_TOKEN}`);
  const ignore = (err: unknown): void => log.debug({ err }, 'An optional Telegram call failed');

  async function accept(update: Update): Promise<void> {
    const me = await client.me();
    let arrival: Arrival | null = null;
    try {
      arrival = arrivalOf(update, me);
    } catch (err) {
      log.warn({ err, update: update.update_id }, 'Passed over a malformed Telegram update');
      await host.reportProblem(phrase('telegram.malformed'));
    }
    if (arrival) await host.accept(arrival);
    if (update.callback_query) api.answerCallbackQuery(update.callback_query.id).catch(ignore);
  }

  /** Telegram keeps a menu for each language of two letters. */
  const setMenu = lazy(async () => {
    for (const language of LANGUAGES.filter((code) => code.length === 2)) {
      const { t } = localizerFor(language);
      const commands = MENU.map((command) => ({ command, description: t(`bots.menu.${command}`) }));
      await api.setMyCommands(commands, language === 'en' ? {} : { language_code: language as LanguageCode });
    }
  });

  /** Calls `onAnswer` after each poll that went through. */
  async function poll(signal: AbortSignal, onAnswer: () => Promise<void>): Promise<void> {
    await api.deleteWebhook({}, signalFor(signal)).catch(ignore);
    let offset: number | undefined;
    let lastUpdateAt = 0;
    while (!signal.aborted) {
      // After a quiet week the ids start anew at random, and an old offset would confirm updates unseen.
      if (Date.now() - lastUpdateAt > DAY_MS) offset = undefined;
      const request = { offset, timeout: POLL_SECONDS, allowed_updates: WANTED_UPDATES };
      const updates = await api.getUpdates(request, signalFor(signal));
      for (const update of updates) {
        await accept(update);
        offset = update.update_id + 1;
        lastUpdateAt = Date.now();
      }
      await onAnswer();
      if (!updates.length) await pause(EMPTY_POLL_PAUSE_MS, signal);
    }
  }

  return {
    async listen(signal) {
      client.stopping = signal;
      let failures = 0;
      let alerted = false;
      while (!signal.aborted) {
        let account: string | undefined;
        const connected = (how: 'byPolling' | 'byWebhook') =>
          host.report({ state: 'connected', account, detail: phrase(`telegram.${how}`, { account: account ?? '' }) });
        try {
          account = (await client.me()).username;
          setMenu().catch(ignore);
          if (settings.TELEGRAM_WEBHOOK) {
            const options = { secret_token: webhookSecret, allowed_updates: WANTED_UPDATES };
            await api.setWebhook(host.webhookUrl(), options, signalFor(signal));
            return await connected('byWebhook');
          }
          if (!failures) await connected('byPolling');
          await poll(signal, async () => {
            if (failures) await connected('byPolling');
            failures = 0;
            alerted = false;
          });
        } catch (error) {
          if (signal.aborted) return;
          failures++;
          const detail = explain(error, settings.TELEGRAM_WEBHOOK);
          const alert: boolean = !alerted && (isBadToken(error) || failures >= FAILURES_BEFORE_ALERT);
          alerted ||= alert;
          await host.report({ state: 'failing', account, detail, alert });
          await pause(retryAfterMs(error) ?? backOffMs(failures), signal);
        }
      }
    },
    async receiveWebhook({ header, body }) {
      if (!settings.TELEGRAM_WEBHOOK || !isSecret(header('x-telegram-bot-api-secret-token'), webhookSecret)) {
        await host.reportProblem(phrase('telegram.wrongSecret'));
        throw ArsipError.of('unauthenticated', 'webhook.secret');
      }
      if (typeof body !== 'object' || !body) {
        await host.reportProblem(phrase('telegram.malformed'));
        throw ArsipError.of('malformed', 'webhook.malformed', { channel: 'Telegram' });
      }
      await accept(body as Update);
    },
  };
}

function explain(error: unknown, byWebhook: boolean): Phrase {
  const code = codeOf(error);
  if (isBadToken(error)) return phrase('telegram.badToken');
  if (code === 409) return phrase('telegram.taken');
  return phrase(code === 400 && byWebhook ? 'telegram.badWebhook' : 'telegram.tryingAgain', {
    reason: messageOf(error),
  });
}
