/**
 * Writes claims without transactions. A claim first lists its lines, and then each document is made to name the claim.
 * That one field decides a race between two claims, and a task finishes what a crash has left half done.
 */
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { createKeyedMutex } from '../lib/async.ts';
import { fromNow, now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import type { Person } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { idsWhere, insertOnce, update } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import { type Claim, type ClaimEntry, type ClaimLine, claimChanged, claimCollection, codesOf, holds } from './claim.ts';

/** Until then, whoever wrote the claim is taken to be still at work on it. */
const ABANDONED_AFTER_MS = 3000;

export type ClaimChange = Partial<Claim> &
  Pick<ClaimEntry, 'action'> &
  Partial<Pick<ClaimEntry, 'reason' | 'callCodes'>>;

export interface ClaimAuthor {
  cause: string;
  person: Pick<Person, 'id' | 'name'> | null;
}

export interface ClaimRepository {
  records: Collection<Claim>;
  insert(claim: Claim): Promise<Claim>;
  /** Writes what `next` makes of the newest state, unless this cause has written already. `next` throws to refuse. */
  change(
    id: string,
    author: ClaimAuthor,
    next: (claim: Claim) => Promise<ClaimChange | null> | ClaimChange | null,
  ): Promise<Claim>;
  task: Task;
}

export const unknownClaim = (id: string): ArsipError => ArsipError.of('missing', 'claim.unknown', { id });

export function entryOf(
  { cause, person }: ClaimAuthor,
  { action, reason = null, callCodes = [] }: ClaimChange,
): ClaimEntry {
  return { cause, action, byId: person?.id ?? null, by: person?.name ?? null, at: now(), reason, callCodes };
}

export function createClaimRepository(
  parts: Pick<Platform, 'store' | 'events'> & {
    documents: Documents;
    tell(claim: Claim, entry: ClaimEntry): Promise<void>;
  },
): ClaimRepository {
  const records = parts.store.collection(claimCollection);
  const documents = parts.documents.repository;
  // Compare-and-set keeps claims right. Taking turns only spares this process from racing itself.
  const withLock = createKeyedMutex();

  /** It writes even what is already so: a correction that is under way then starts again, and meets the guard. */
  async function take(id: string, callCode: string): Promise<DocumentRecord | null> {
    const document = await update(documents.records, callCode, async ({ claimId }) => {
      const rival = claimId && claimId !== id ? await records.get(claimId) : null;
      return rival && holds(rival, callCode) ? null : { claimId: id };
    });
    return document?.claimId === id ? document : null;
  }

  const release = (id: string, callCode: string): Promise<unknown> =>
    update(documents.records, callCode, async ({ claimId }) => {
      const claim = claimId === id ? await records.get(id) : null;
      return claim && !codesOf([...claim.lines, ...claim.rejectedLines]).includes(callCode) ? { claimId: null } : null;
    });

  async function takeLines({ id, lines }: Claim): Promise<ClaimLine[]> {
    const kept: ClaimLine[] = [];
    for (const line of lines) {
      const document = await take(id, line.callCode);
      if (document) kept.push({ ...line, total: document.total ?? 0, currency: document.currency ?? line.currency });
    }
    return kept;
  }

  async function settle(id: string): Promise<Claim> {
    const settled = await update(records, id, async (claim) => {
      if (!claim.unsettled) return null;
      const lines = await takeLines(claim);
      for (const callCode of await idsWhere(documents.records, { claimId: id })) await release(id, callCode);
      for (const entry of claim.history.slice(claim.told)) await parts.tell({ ...claim, lines }, entry);
      return { lines, told: claim.history.length, unsettled: null };
    });
    if (!settled) throw unknownClaim(id);
    parts.events.publish(claimChanged, { id, ownerId: settled.ownerId, departmentId: settled.departmentId });
    return settled;
  }

  return {
    records,
    insert: (claim) => withLock(claim.id, async () => settle((await insertOnce(records, claim)).id)),
    change: (id, author, next) =>
      withLock(id, async () => {
        if ((await records.get(id))?.unsettled) await settle(id);
        await update(records, id, async (claim) => {
          const change = claim.history.some(({ cause }) => cause === author.cause) ? null : await next(claim);
          if (!change) return null;
          const { action: _action, reason: _reason, callCodes: _callCodes, ...fields } = change;
          return { ...fields, history: [...claim.history, entryOf(author, change)], unsettled: now() };
        });
        return settle(id);
      }),
    task: {
      queue: 'claims',
      concurrency: 1,
      unfinished: () => idsWhere(records, { unsettled: { lte: fromNow(-ABANDONED_AFTER_MS) } }),
      run: async (id) => void (await withLock(id, () => settle(id))),
    },
  };
}
