import { sha256 } from '../lib/ids.ts';
import { nudge } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import type { Collection } from '../platform/store/store.ts';
import {
  type DocumentRecord,
  documentChanged,
  documentCollection,
  FOLLOWERS,
  type Follower,
  revisionOf,
} from './document.ts';

/** Long enough for a burst of filings to be followed as one batch. */
const FOLLOW_DELAY_MS = 50;

/** The documents' storage, with no viewer. For this folder and for projections of it; everything else names a viewer. */
export interface Shelf {
  records: Collection<DocumentRecord>;
  keepText(text: string): Promise<string | null>;
  textOf(document: Pick<DocumentRecord, 'textId'>): Promise<string>;
  /** Tells listeners and followers of a write. */
  announce(document: DocumentRecord): Promise<void>;
}

export const followerQueue = (follower: Follower): string => `follow-${follower}`;

/** Marks every follower as having `revision` yet to see. */
export function dueFrom(revision: number, due?: DocumentRecord['due']): DocumentRecord['due'] {
  return Object.fromEntries(FOLLOWERS.map((name) => [name, due?.[name] ?? revision])) as DocumentRecord['due'];
}

export function createShelf(parts: Pick<Platform, 'store' | 'events' | 'jobs' | 'log'>): Shelf {
  const texts = parts.store.collection<{ id: string; text: string }>({ name: 'texts' });
  return {
    records: parts.store.collection(documentCollection),
    async keepText(text) {
      if (!text.trim()) return null;
      const id = sha256(text);
      await texts.insert({ id, text });
      return id;
    },
    textOf: async ({ textId }) => (textId && (await texts.get(textId))?.text) || '',
    async announce(document) {
      const { id: callCode, ownerId, departmentId } = document;
      parts.events.publish(documentChanged, { callCode, revision: revisionOf(document), ownerId, departmentId });
      await Promise.all(
        FOLLOWERS.map((name) => nudge(parts, followerQueue(name), 'all', { delayMs: FOLLOW_DELAY_MS })),
      );
    },
  };
}
