/** Decides who is speaking, answers what concerns the chat itself, and lets the rest through. */

import type { ChatLink } from '../agents/chat-links.ts';
import { outboxQueue } from '../agents/inbox.ts';
import { conversationOf } from '../agents/message.ts';
import { HOUR_MS, MINUTE_MS } from '../src/lib/dates.ts';
import { idFrom } from '../src/lib/ids.ts';
import { type Localizer, localizerFor, type Phrase, phrase } from '../src/lib/localizer.ts';
import { shouldRetry } from '../src/platform/jobs/retry.ts';
import { tryEnqueue } from '../src/platform/jobs/tasks.ts';
import type { ArrivalBatch, BatchHandler } from './arrivals.ts';
import type { Arrival } from './channel.ts';
import type { ChannelContext } from './channel-context.ts';
import { submit } from './submit.ts';

const WRONG_CODES = { most: 5, windowMs: 15 * MINUTE_MS };
/** Another bot that answers everything must not keep Arsip talking for ever. */
const LINES_TO_A_STRANGER = { most: 20, windowMs: HOUR_MS };

const COMMAND = /^\/(start|login|unlink)(?:\s+(.*))?$/is;

export function createDispatcher(context: ChannelContext): BatchHandler {
  const { name, channel, services, inbox, links } = context;

  /** Counts, or with 0 only looks. A limiter that is down shuts nobody out. */
  const count = (what: string, { sender }: Arrival, windowMs: number, amount = 1): Promise<number> =>
    services.limiter.count(`${what}:${name}:${sender.chatId}`, windowMs, amount).catch(() => 0);

  /** Links the chat. Returns what to say when that fails. */
  async function linkChat(arrival: Arrival, code: string): Promise<Phrase | null> {
    const { most, windowMs } = WRONG_CODES;
    if ((await count('wrong-codes', arrival, windowMs, 0)) >= most) return phrase('bots.tooManyGuesses');
    const cause = idFrom(name, arrival.sender.chatId, arrival.key);
    const personId = await links.spendCode(code, cause);
    if (arrival.group) return phrase('bots.codeInGroup');
    const person = personId && (await services.people.viewer(personId));
    if (!person) {
      await count('wrong-codes', arrival, windowMs);
      return phrase('bots.wrongCode');
    }
    const { chatId } = await links.add(name, arrival.sender, person.id);
    const text = localizerFor(person.locale).t('bots.linked', { name: person.name });
    await inbox.tell({ channel: name, chatId, personId: person.id }, cause, { text });
    return null;
  }

  async function refuseStranger(arrival: Arrival): Promise<Phrase | null> {
    const { most, windowMs } = LINES_TO_A_STRANGER;
    return (await count('stranger-lines', arrival, windowMs)) > most ? null : phrase('bots.stranger');
  }

  /** Returns what to say in private without keeping it, as a sign-in link must be. */
  async function serve(
    batch: ArrivalBatch,
    from: { link: ChatLink; localizer: Localizer; isLast: boolean },
  ): Promise<Phrase | null> {
    const { id, personId } = from.link;
    switch (commandIn(batch[0])?.name) {
      case 'login':
        return phrase('bots.signIn', { url: await services.credentials.signInUrl(personId) });
      case 'unlink':
        await links.remove(personId, id);
        return phrase('bots.unlinked');
      case 'start':
        await submit(context, [{ ...batch[0], text: '/help' }], from);
        return null;
      default:
        await submit(context, batch, from);
        return null;
    }
  }

  return async (batch, { isLast }) => {
    const [arrival] = batch;
    const { sender, group, ref } = arrival;
    if (group && !batch.some((item) => item.group?.addressed)) return;
    const link = await links.recognise(name, sender);
    if (link && channel.isReachable) await tryEnqueue(services, outboxQueue(name), conversationOf(link));
    if (arrival.silent) return;
    const person = link && (await services.people.viewer(link.personId));
    const localizer = localizerFor(person?.locale ?? arrival.locale ?? 'en');

    /** Speaks past the outbox. Such a line is worth trying again only where somebody waits for it. */
    async function say(chatId: string, line: Phrase | null): Promise<void> {
      if (!line) return;
      const inGroup = chatId === group?.chatId;
      await channel.send(chatId, { text: localizer.say(line), replyTo: inGroup ? ref : undefined }).catch((err) => {
        if (!inGroup && shouldRetry(err, { isLast })) throw err;
        services.log.warn({ err, channel: name }, 'Could not send a line');
      });
    }

    const command = commandIn(arrival);
    const here = group?.chatId ?? sender.chatId;
    if (command?.name === 'start' && command.argument) return say(here, await linkChat(arrival, command.argument));
    if (!link || !person) return say(here, await refuseStranger(arrival));
    await say(link.chatId, await serve(batch, { link, localizer, isLast }));
    if (group && !arrival.edited) await say(here, phrase('bots.answeredInPrivate'));
  };
}

/** What someone else wrote is no command. */
function commandIn({ text, forwarded, media }: Arrival): { name: string; argument?: string } | null {
  const [, name, argument] = (!forwarded && !media && COMMAND.exec(text.trim())) || [];
  return name ? { name: name.toLowerCase(), argument } : null;
}
