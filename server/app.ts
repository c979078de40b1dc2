import { setTimeout as sleep } from 'node:timers/promises';
import { forgetMessages } from '../agents/erasing.ts';
import { createInbox, type Inbox } from '../agents/inbox.ts';
import { chatRules } from '../agents/retention.ts';
import { createTurns } from '../agents/turn-worker.ts';
import { type Bots, openBots } from '../bots/bots.ts';
import { removePosts } from '../bots/posts.ts';
import { runTasks } from '../src/platform/jobs/tasks.ts';
import { markRunning } from '../src/platform/running.ts';
import type { Settings } from '../src/platform/settings.ts';
import { createServices, type Services } from '../src/services.ts';
import { adoptDefinitions } from '../src/upkeep/definitions/start.ts';
import { refuseUnfinishedRestore } from '../src/upkeep/restoring.ts';
import { contextOutsideChat, loadToolbox, type Toolbox } from '../tools/kit/toolbox.ts';
import { createArchiveWriter } from './backup-writer.ts';
import type { IfMissing } from './install.ts';
import { createHub, type Hub } from './live/hub.ts';
import { createModelDownloads, type ModelDownloads } from './model-downloads.ts';
import { type OldNames, oldNamesOf } from './old-names.ts';
import { openPlatform } from './platform.ts';
import { createGrants, type Grants } from './pusher/grants.ts';

/** Work still running after this long is left for the next start, which finds it in the store. */
const STOP_GRACE_MS = 5000;

/** All of Arsip in one process, idle until something serves or works it. */
export interface App extends Omit<Services, keyof OldNames>, OldNames {
  inbox: Inbox;
  toolbox: Toolbox;
  bots: Bots;
  hub: Hub;
  grants: Grants;
  modelDownloads: ModelDownloads;
  /** Starts the background jobs: all of them, or those of the queues that `only` accepts. */
  work(only?: (queue: string) => boolean): void;
  /** Adds a step to `close`. The steps run last added first. */
  onClose(step: () => unknown): void;
  close(): Promise<void>;
}

export interface AppOptions {
  ifMissing?: IfMissing;
  /** Opens data that is not fit to work on, for the commands that examine or mend it. */
  forRepair?: boolean;
}

export async function openApp(settings: Settings, { ifMissing, forRepair }: AppOptions = {}): Promise<App> {
  const toolbox = await loadToolbox();
  const { platform, close: closePlatform } = await openPlatform(settings, ifMissing);
  const steps: (() => unknown)[] = [closePlatform];
  async function close(): Promise<void> {
    for (const step of steps.splice(0).reverse()) await step();
  }

  try {
    if (!forRepair) await refuseUnfinishedRestore(platform.store);
    const inbox = createInbox(platform);
    const services: Services = createServices(platform, {
      forgetInChats: forgetMessages(inbox),
      chatRetentionRules: () => chatRules({ services, inbox, removePosts: (ids) => removePosts(platform.store, ids) }),
      archiveWriter: createArchiveWriter(settings),
      botNames: () => bots.names,
      hasChat: async (personId) => (await bots.links.of(personId)).length > 0,
      toolNames: () => toolbox.all.filter((tool) => !tool.buttonOnly).map((tool) => tool.name),
      runTool: (viewer, call) =>
        toolbox.run(call, { ...contextOutsideChat(services, viewer, call.cause), pressed: true }),
      async tell(personId, telling) {
        const { cause, card, channels } = telling;
        if (channels.includes('web')) await inbox.tell({ channel: 'web', chatId: null, personId }, cause, card);
        await bots.tell(personId, telling);
      },
    });
    if (!forRepair) await adoptDefinitions(services);
    const bots: Bots = await openBots({ services, inbox });
    steps.push(...services.features.map((feature) => () => feature.close?.()));

    function work(only: (queue: string) => boolean = () => true): void {
      const tasks = [
        createTurns({ services, inbox, toolbox }),
        ...services.features.flatMap((feature) => feature.tasks ?? []),
      ];
      steps.push(markRunning(platform).stop);
      const stop = runTasks(
        platform,
        tasks.filter(({ queue }) => only(queue)),
      );
      steps.push(() => Promise.race([stop(), sleep(STOP_GRACE_MS, null, { ref: false })]));
    }

    return {
      ...services,
      ...oldNamesOf(services),
      inbox,
      toolbox,
      bots,
      hub: createHub(platform.events),
      grants: createGrants(services),
      modelDownloads: createModelDownloads(services),
      work,
      onClose: (step) => void steps.push(step),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
