import type { ChatLinks } from '../agents/chat-links.ts';
import type { Inbox } from '../agents/inbox.ts';
import { createOutbox } from '../agents/outbox.ts';
import { ArsipError, isRefusal, reasonOf } from '../src/lib/errors.ts';
import { type Phrase, phrase } from '../src/lib/localizer.ts';
import { pause } from '../src/lib/pause.ts';
import { defineEvent } from '../src/platform/events/events.ts';
import { runTasks } from '../src/platform/jobs/tasks.ts';
import { publicUrl } from '../src/platform/settings.ts';
import type { Services } from '../src/services.ts';
import { createArrivals } from './arrivals.ts';
import type { ChannelDefinition, ReconnectRequest, WebhookRequest } from './channel.ts';
import type { ChannelContext } from './channel-context.ts';
import { createDelivery } from './delivery.ts';
import { createDispatcher } from './dispatch.ts';
import { createPosts } from './posts.ts';
import { startPreviews } from './previews.ts';
import { createRedelivery } from './redelivery.ts';
import type { ChannelStatuses } from './statuses.ts';
import type { Vault } from './vault.ts';

/** How long a send in flight may finish once the bot stops. The rest stays in the store for the next start. */
const STOP_GRACE_MS = 2000;
const RELISTEN_MS = 5000;

const reconnectionAsked = defineEvent<ReconnectRequest & { name: string }>('channel.reconnection-asked');

/** One channel, joined to everything that the channels share. */
export interface Bot {
  /** Receives and delivers until the signal aborts. Only the holder of the channel's lease calls it. */
  run(signal: AbortSignal): Promise<void>;
  reconnect(asked: ReconnectRequest): void;
  receiveWebhook(request: WebhookRequest): Promise<void>;
  verifyWebhook(query: Record<string, string>): Promise<string>;
}

interface Parts {
  services: Services;
  inbox: Inbox;
  links: ChatLinks;
  statuses: ChannelStatuses;
  vault: Vault;
}

export async function openBot(
  definition: ChannelDefinition,
  { services, inbox, links, statuses, vault }: Parts,
): Promise<Bot> {
  const { name } = definition;
  const { settings, store, log, events, mailInbox, mailOutbox } = services;
  const arrivals = createArrivals(services, name);
  const posts = createPosts(services, name);
  const reportProblem = (detail: Phrase | string) => statuses.reportProblem(name, detail);
  const redelivery = createRedelivery({ name, services, inbox, posts, reportProblem });
  const opened = await definition.open({
    settings,
    store,
    log,
    events,
    mailInbox,
    mailOutbox,
    vault,
    webhookUrl: () => `${publicUrl(settings)}/api/channels/${name}/webhook`,
    accept: arrivals.accept,
    report: (status) => statuses.report(definition, status),
    reportProblem,
    reportUndelivered: redelivery.reportUndelivered,
  });
  const channel = 'send' in opened ? opened : null;

  /** Returns the function that stops it. */
  function startChatting(context: ChannelContext): () => Promise<void> {
    const previews = startPreviews(context);
    const stopTasks = runTasks(services, [
      ...arrivals.tasks(createDispatcher(context)),
      createOutbox(inbox, name, createDelivery(context, previews)),
      redelivery.task,
    ]);
    return async () => {
      previews.stop();
      const stopped = new AbortController();
      await Promise.race([stopTasks().finally(() => stopped.abort()), pause(STOP_GRACE_MS, stopped.signal)]);
    };
  }

  /** Listens until the signal aborts or an admin asks to reconnect. Returns what they asked. */
  async function listen(signal: AbortSignal, asked?: ReconnectRequest): Promise<ReconnectRequest | undefined> {
    const round = new AbortController();
    const ended = new Promise((resolve) => round.signal.addEventListener('abort', resolve));
    let next: ReconnectRequest | undefined;
    signal.addEventListener('abort', () => round.abort(), { signal: round.signal });
    const unsubscribe = events.subscribe(reconnectionAsked, (request) => {
      if (request.name !== name) return;
      next = request;
      round.abort();
    });
    try {
      await opened.listen(round.signal, asked);
    } catch (error) {
      await statuses.report(definition, { state: 'failing', detail: reasonOf(error), alert: isRefusal(error) });
      if (!isRefusal(error)) void pause(RELISTEN_MS, round.signal).then(() => round.abort());
    }
    await ended;
    unsubscribe();
    return next;
  }

  return {
    async run(signal) {
      await statuses.report(definition, {
        state: 'starting',
        detail: phrase('bots.connecting', { channel: definition.title }),
      });
      const stopChatting = channel && startChatting({ name, channel, services, inbox, links, posts });
      let asked: ReconnectRequest | undefined;
      while (!signal.aborted) asked = await listen(signal, asked);
      await stopChatting?.();
    },
    reconnect: (asked) => events.publish(reconnectionAsked, { ...asked, name }),
    async receiveWebhook(request) {
      if (!channel?.receiveWebhook) throw ArsipError.of('missing', 'webhook.off', { channel: definition.title });
      await channel.receiveWebhook(request);
    },
    async verifyWebhook(query) {
      if (!channel?.verifyWebhook) throw ArsipError.of('missing', 'webhook.off', { channel: definition.title });
      return channel.verifyWebhook(query);
    },
  };
}
