import { createKeyedMutex, gather } from '../lib/async.ts';
import { sha256 } from '../lib/ids.ts';
import { tryEnqueue } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { deriving, inBatches, update } from '../platform/store/records.ts';
import type { Collection, Stored, Where } from '../platform/store/store.ts';
import type { Catalog } from '../topics/catalog.ts';
import { countingOf, expenseTopicsOf, isMiscounted } from './counting.ts';
import {
  type DocumentRecord,
  documentChanged,
  documentCollection,
  FOLLOWERS,
  type Follower,
  isTied,
  revisionOf,
} from './document.ts';
import { createGuards, type Guards } from './guards.ts';

/** Long enough for a burst of filings to be followed as one batch. */
const FOLLOW_DELAY_MS = 250;

/** The documents' storage, with no viewer. For this folder and for projections of it; everything else names a viewer. */
export interface DocumentRepository {
  /** Whatever is written here gets its `counted` and `notCounted`. */
  records: Collection<DocumentRecord>;
  /** Whoever writes what a person or a program asked for lets it pass these first. */
  guards: Guards;
  /** Applies the rule of what counts again, after the topics have changed. */
  recount(): Promise<void>;
  keepText(text: string): Promise<string | null>;
  removeTexts(ids: string[]): Promise<void>;
  textOf(document: Pick<DocumentRecord, 'textId'>): Promise<string>;
  /** The texts of many documents, by their `textId`. */
  textsOf(documents: Pick<DocumentRecord, 'textId'>[]): Promise<Map<string | null, string>>;
  /** Has a follower look at these documents again, though they have no new version. */
  markDue(follower: Follower, where: Where<DocumentRecord>): Promise<void>;
  /** Notes that a follower has handled these documents. One that has changed since it was read stays due. */
  markSeen(follower: Follower, documents: Stored<DocumentRecord>[]): Promise<void>;
  /** Has a follower run soon. */
  wake(follower: Follower): Promise<void>;
  /** Tells listeners and followers of a write. */
  announce(document: DocumentRecord): Promise<void>;
}

/** Carries a change in a document over to those that it supersedes and to its purchase. Gives the document after that. */
export type Settle = (callCode: string) => Promise<DocumentRecord | null>;

export const followerQueue = (follower: Follower): string => `follow-${follower}`;

/** Marks every follower as having `revision` yet to see. */
export function unseenFrom(revision: number, unseen?: DocumentRecord['unseen']): DocumentRecord['unseen'] {
  return Object.fromEntries(FOLLOWERS.map((name) => [name, unseen?.[name] ?? revision])) as DocumentRecord['unseen'];
}

export const unseenAgain = ({ unseen, versions }: DocumentRecord, follower: Follower): DocumentRecord['unseen'] => ({
  ...unseen,
  [follower]: unseen[follower] ?? versions.length,
});

/** Each follower's mark is one write, so any write beyond those is a change. */
function wasOnlyMarked(then: Stored<DocumentRecord> | undefined, now: Stored<DocumentRecord>): boolean {
  if (!then) return false;
  const marks = FOLLOWERS.filter((name) => then.unseen[name] !== null && now.unseen[name] === null);
  return now.rev === then.rev + marks.length;
}

export function createDocumentRepository(
  parts: Pick<Platform, 'store' | 'events' | 'jobs' | 'log'> & { catalog: Catalog },
): DocumentRepository {
  const texts = parts.store.collection<{ id: string; text: string }>({ name: 'texts' });
  const expenseTopics = expenseTopicsOf(parts.catalog);
  const records = deriving(parts.store.collection(documentCollection), (one) => countingOf(one, expenseTopics));
  // Followers take turns at marking, or one would lose its compare-and-set to the other and do its work again.
  const withLock = createKeyedMutex();
  const wake = (name: Follower): Promise<void> =>
    tryEnqueue(parts, followerQueue(name), 'all', { delayMs: FOLLOW_DELAY_MS });
  // In a burst of filings, one job per moment is enough.
  const wakeAll = gather(async (due: Follower[]) => Promise.all([...new Set(due)].map(wake)));
  return {
    records,
    guards: createGuards(),
    wake,
    async recount() {
      for await (const batch of inBatches(records)) {
        const wrong = batch.filter((document) => isMiscounted(document, expenseTopics));
        await Promise.all(wrong.map(({ id }) => update(records, id, () => ({}))));
      }
    },
    async keepText(text) {
      if (!text.trim()) return null;
      const id = sha256(text);
      await texts.insert({ id, text });
      return id;
    },
    removeTexts: async (ids) => void (await texts.remove({ id: { in: ids } })),
    textOf: async ({ textId }) => (textId && (await texts.get(textId))?.text) || '',
    async textsOf(documents) {
      const found = await texts.find({ where: { id: { in: documents.flatMap(({ textId }) => textId ?? []) } } });
      return new Map(found.map(({ id, text }) => [id, text]));
    },
    async markDue(follower, where) {
      for await (const batch of inBatches(records, { where, orderBy: 'order' })) {
        for (const { id } of batch)
          await update(records, id, (document) => ({ unseen: unseenAgain(document, follower) }));
      }
      await wake(follower);
    },
    markSeen: (follower, documents) =>
      withLock('marks', async () => {
        const seen = (one: Stored<DocumentRecord>) => ({ ...one, unseen: { ...one.unseen, [follower]: null } });
        if (!(await records.replaceMany(documents.map(seen))).lost) return;
        const asRead = new Map(documents.map((document) => [document.id, document]));
        const current = await records.find({ where: { id: { in: [...asRead.keys()] } } });
        const left = current.filter((one) => one.unseen[follower] !== null && wasOnlyMarked(asRead.get(one.id), one));
        await records.replaceMany(left.map(seen));
      }),
    async announce(document) {
      const { id: callCode, ownerId, departmentId } = document;
      const changed = { callCode, revision: revisionOf(document), ownerId, departmentId };
      parts.events.publish(documentChanged, isTied(document) ? { ...changed, isTied: true } : changed);
      await Promise.all(FOLLOWERS.filter((name) => document.unseen[name] !== null).map(wakeAll));
    },
  };
}
