import { z } from 'zod';
import type { Audit } from '../audit/audit.ts';
import type { DocumentRecord, Remains } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { NO_REMAINS } from '../documents/erasing.ts';
import { createKeyedMutex } from '../lib/async.ts';
import { localizerFor } from '../lib/localizer.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import { requireRole, type Viewer } from '../people/person.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { idsWhere, update } from '../platform/store/records.ts';
import type { Discards } from './discards.ts';
import { type ErasureStep, type Traces, tracesOf } from './traces.ts';

export const reasonSchema = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .describe('Kept for good, so it must hold nothing private');

export const erasureViewSchema = z.object({
  callCode: z.string(),
  finished: z.boolean().describe('False when a part had to wait, such as for the graph. It goes on in the background'),
  sameFileIn: z.array(z.string()).describe('Other documents with the same original, which stays for their sake'),
});
export type ErasureView = z.infer<typeof erasureViewSchema>;

export interface Erasure {
  /** Removes all of a document but its call code, for good. Only an admin may. */
  erase(admin: Viewer, callCode: string, reason: string): Promise<ErasureView>;
  tasks: Task[];
}

/** One write empties the document, which then carries its `remains` until every feature has cleared its own. */
export function createErasure(
  parts: Pick<Platform, 'store' | 'events' | 'log'> & {
    documents: Documents;
    people: People;
    notifications: Notifications;
    audit: Audit;
    discards: Discards;
    steps(): ErasureStep[];
  },
): Erasure {
  const { store, events, log, documents, audit, discards } = parts;
  const { records } = documents.repository;
  const withLock = createKeyedMutex();

  const remainsOf = async (callCode: string): Promise<Remains> => (await records.get(callCode))?.remains ?? NO_REMAINS;

  async function tracesNow(document: DocumentRecord): Promise<Traces> {
    return tracesOf(document, await remainsOf(document.id), async (more) => {
      await update(records, document.id, ({ remains }) => {
        if (!remains) return null;
        const joined = (kind: keyof typeof more): string[] => [...new Set([...remains[kind], ...(more[kind] ?? [])])];
        return { remains: { ...remains, files: joined('files'), marks: joined('marks'), causes: joined('causes') } };
      });
    });
  }

  async function clearAway(callCode: string): Promise<void> {
    const document = await records.get(callCode);
    if (!document?.erased || !document.remains) return;
    const { id, byId, by, reason } = document.erased;
    await audit.record({ id: byId, name: by }, 'Erase a document', `${callCode}: ${reason}`, id);
    // A server that is down holds up only its own step.
    const failures: unknown[] = [];
    for (const step of parts.steps()) await step(await tracesNow(document)).catch((error) => failures.push(error));
    await discards.now((await remainsOf(callCode)).files);
    if (failures.length) throw failures[0];
    // The remains name vendors, so they go before the disk is scrubbed.
    await update(records, callCode, () => ({ remains: NO_REMAINS }));
    await store.scrub?.();
    await events.scrub?.();
    await tellOwner(document);
    await update(records, callCode, () => ({ remains: null }));
  }

  async function tellOwner({ id: code, ownerId, erased }: DocumentRecord): Promise<void> {
    const owner = await parts.people.get(ownerId);
    if (!owner || owner.id === erased?.byId) return;
    const title = localizerFor(owner.locale).t('erasure.marker', { code });
    await parts.notifications.send(ownerId, {
      cause: `erased:${code}`,
      kind: 'general',
      type: 'info',
      title,
      message: '',
    });
  }

  const finish = (callCode: string): Promise<void> => withLock('erasure', () => clearAway(callCode));

  return {
    async erase(admin, callCode, reason) {
      requireRole(admin, 'admin');
      const found = await documents.get(admin, callCode);
      const sameFileIn = await documents.sharingFileWith(found);
      await documents.empty(admin, found.id, reason);
      const finished = await finish(found.id).then(
        () => true,
        (err: unknown) => {
          log.warn({ err, callCode: found.id }, 'An erasure goes on in the background');
          return false;
        },
      );
      return { callCode: found.id, finished, sameFileIn };
    },
    tasks: [
      {
        queue: 'erasures',
        concurrency: 1,
        run: finish,
        unfinished: () => idsWhere(records, { 'remains.since': { gte: '' } }),
      },
    ],
  };
}
