import { type ChatLinks, createChatLinks } from '../agents/chat-links.ts';
import type { Inbox } from '../agents/inbox.ts';
import { lazy } from '../src/lib/async.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { localizerFor, type Phrase, phrase } from '../src/lib/localizer.ts';
import type { SendToChats } from '../src/notifications/notice.ts';
import { createLeases } from '../src/platform/leases.ts';
import type { Services } from '../src/services.ts';
import type { Bot } from './bot.ts';
import type { ChannelStatus, ReconnectRequest, WebhookRequest } from './channel.ts';
import { loadChannelDefinitions } from './definitions.ts';
import type { ChannelProblem } from './problems.ts';
import { type ChannelState, createChannelStatuses, leaseOf } from './statuses.ts';
import { createVault } from './vault.ts';

/** Every bot. All but `start` works in any process, whichever one runs the bots. */
export interface Bots {
  /** The name of each channel, on or off. */
  names: string[];
  links: ChatLinks;
  /** What people call the channel. */
  titleOf(name: string): string;
  /** Tells a person's linked chats on the named channels. */
  tell: SendToChats;
  states(locale?: string): Promise<ChannelState[]>;
  /** What went wrong on a channel in the last week, newest first. */
  problemsOf(name: string, locale?: string): Promise<ChannelProblem[]>;
  reportProblem(name: string, detail: Phrase): Promise<void>;
  /** The QR text or the code that a channel is waiting to be paired with. */
  pairingOf(name: string): Promise<ChannelStatus['pairing']>;
  /** For each channel that is on, the address that sends it a link code. Null until the bot knows its own account. */
  deepLinks(code: string): Promise<{ name: string; title: string; url: string | null }[]>;
  reconnect(name: string, asked: ReconnectRequest): Promise<void>;
  receiveWebhook(name: string, request: WebhookRequest): Promise<void>;
  verifyWebhook(name: string, query: Record<string, string>): Promise<string>;
  /** Starts receiving and delivering, or stands by while another process does. Returns the function that stops both. */
  start(): Promise<() => Promise<void>>;
}

export async function openBots({ services, inbox }: { services: Services; inbox: Inbox }): Promise<Bots> {
  const definitions = await loadChannelDefinitions();
  const links = createChatLinks(services);
  const leases = createLeases(services);
  const vault = createVault(services.settings);
  const statuses = createChannelStatuses({ ...services, leases, vault });
  const switchedOn = new Map(
    definitions
      .filter((definition) => definition.isOn(services.settings))
      .map((definition) => [
        definition.name,
        lazy(async () => (await import('./bot.ts')).openBot(definition, { services, inbox, links, statuses, vault })),
      ]),
  );

  function botNamed(name: string): Promise<Bot> {
    const open = switchedOn.get(name);
    if (open) return open();
    const advice = definitions.find((definition) => definition.name === name)?.setupHint ?? phrase('bots.checkName');
    throw ArsipError.of('missing', 'channel.off', { name, advice });
  }

  return {
    names: definitions.map(({ name }) => name),
    links,
    titleOf: (name) => definitions.find((definition) => definition.name === name)?.title ?? name,
    async tell(personId, { cause, card, channels }) {
      for (const { channel, chatId } of await links.of(personId)) {
        if (channels.includes(channel)) await inbox.tell({ channel, chatId, personId }, cause, card);
      }
    },
    states: (locale = 'en') =>
      Promise.all(definitions.map((definition) => statuses.stateOf(definition, localizerFor(locale)))),
    problemsOf: (name, locale = 'en') => statuses.problemsOf(name, localizerFor(locale)),
    async reportProblem(name, detail) {
      if (switchedOn.has(name)) await statuses.reportProblem(name, detail);
    },
    pairingOf: statuses.pairingOf,
    async deepLinks(code) {
      const found = definitions.map(async (definition) => {
        const { deepLink } = definition;
        const { name, title, state, account } = await statuses.stateOf(definition);
        return state === 'off' || !deepLink ? [] : [{ name, title, url: account && deepLink(account, code) }];
      });
      return (await Promise.all(found)).flat();
    },
    reconnect: async (name, asked) => (await botNamed(name)).reconnect(asked),
    receiveWebhook: async (name, request) => (await botNamed(name)).receiveWebhook(request),
    verifyWebhook: async (name, query) => (await botNamed(name)).verifyWebhook(query),
    async start() {
      const stops = [...switchedOn].map(([name, open]) =>
        leases.hold(leaseOf(name), async (signal) => (await open()).run(signal)),
      );
      return async () => void (await Promise.all(stops.map((stop) => stop())));
    },
  };
}
