import { z } from 'zod';
import { DAY_MS, fromNow, type Instant, MINUTE_MS, now } from '../src/lib/dates.ts';
import type { Localizer, Phrase } from '../src/lib/localizer.ts';
import { workProgressed } from '../src/notifications/progress.ts';
import type { Platform } from '../src/platform/platform.ts';
import { insertOnce, update } from '../src/platform/store/records.ts';

const MAX_LISTED = 10;
const LISTED_FOR_MS = 7 * DAY_MS;
/** Anybody can post to a webhook, and must not make Arsip write each time. */
const REPEAT_AFTER_MS = MINUTE_MS;

export const problemSchema = z.object({ detail: z.string(), at: z.string().describe('When it last happened') });
export type ChannelProblem = z.infer<typeof problemSchema>;

interface StoredProblems {
  /** The channel's name. */
  id: string;
  /** Newest first. */
  problems: { detail: Phrase; at: Instant }[];
}

/** What went wrong on each channel lately. It stays listed after it has mended, since nobody watches all the time. */
export interface ChannelProblems {
  /** False when the same one was added a moment ago. */
  add(channel: string, detail: Phrase): Promise<boolean>;
  list(channel: string, localizer: Localizer): Promise<ChannelProblem[]>;
}

export function createChannelProblems({ store, events }: Pick<Platform, 'store' | 'events'>): ChannelProblems {
  const records = store.collection<StoredProblems>({ name: 'channel_problems' });
  const since = async (channel: string, agoMs: number) =>
    ((await records.get(channel))?.problems ?? []).filter(({ at }) => at > fromNow(-agoMs));

  return {
    async add(channel, detail) {
      if ((await since(channel, REPEAT_AFTER_MS)).some((known) => known.detail.en === detail.en)) return false;
      await insertOnce(records, { id: channel, problems: [] });
      await update(records, channel, ({ problems }) => {
        const others = problems.filter((known) => known.detail.en !== detail.en);
        return { problems: [{ detail, at: now() }, ...others].slice(0, MAX_LISTED) };
      });
      events.publish(workProgressed, { kind: 'channel', id: channel, status: 'problem', personId: null });
      return true;
    },
    list: async (channel, { say }) =>
      (await since(channel, LISTED_FOR_MS)).map(({ detail, at }) => ({ detail: say(detail), at })),
  };
}
