import { isDeepStrictEqual } from 'node:util';
import { DAY_MS, fromNow } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { type Viewer, visibleTo } from '../people/person.ts';
import type { Platform } from '../platform/platform.ts';
import { inBatches, insertOnce } from '../platform/store/records.ts';
import { type Content, cancelledRevisions, contentAt, type DocumentRecord, revisionOf } from './document.ts';
import { AMOUNT_FIELDS } from './fields.ts';
import type { Lookup } from './lookup.ts';
import type { DocumentRepository } from './repository.ts';
import type { Versioning } from './versioning.ts';

/** How far back an undo that names no document looks. */
const REACH_MS = 7 * DAY_MS;
const MONEY = [...AMOUNT_FIELDS, 'currency'] as const;

interface Step {
  callCode: string;
  revision: number;
  at: string;
}

export interface Undoing {
  /**
   * Takes back the viewer's last filing or change, of one document or of any, with a new version. A filing (`undone` is
   * 0) is taken back by voiding. Each further undo goes one step further back. Null when nothing is left.
   */
  undo(
    viewer: Viewer,
    order: { cause: string; callCode?: string },
  ): Promise<{ document: DocumentRecord; undone: number } | null>;
}

function lastStepIn(document: DocumentRecord, personId: string): Step | null {
  if (document.erased) return null;
  const cancelled = cancelledRevisions(document.versions);
  const revision = document.versions.findLastIndex(({ authorId }, at) => authorId === personId && !cancelled.has(at));
  const version = document.versions[revision];
  return version && (revision || !document.voided) ? { callCode: document.id, revision, at: version.at } : null;
}

function without(document: DocumentRecord, revision: number): Content {
  const current = contentAt(document, revisionOf(document));
  if (!revision) return { ...current, voided: true };
  const [before, after] = [contentAt(document, revision - 1), contentAt(document, revision)];
  const changed = Object.keys(document.versions[revision]?.changes ?? {}) as (keyof Content)[];
  // Minor units mean nothing without their currency, so they go back together or not at all.
  const fields = MONEY.some((field) => changed.includes(field)) ? [...changed, ...MONEY] : changed;
  if (fields.some((field) => !isDeepStrictEqual(current[field], after[field]))) {
    throw ArsipError.of('conflict', 'undo.overtaken', { code: document.id });
  }
  return { ...current, ...Object.fromEntries(fields.map((field) => [field, before[field]])) };
}

export function createUndoing(
  parts: Pick<Platform, 'store'> & { repository: DocumentRepository; lookup: Lookup; addVersion: Versioning },
): Undoing {
  const { repository, lookup, addVersion } = parts;
  // What each undo chose, so that a second run of it does not go a step further.
  const choices = parts.store.collection<Step & { id: string }>({ name: 'undos' });

  async function lastStepOf(viewer: Viewer): Promise<Step | null> {
    const since = fromNow(-REACH_MS);
    const where = { ...visibleTo(viewer), changedAt: { gte: since } };
    let last: Step | null = null;
    for await (const batch of inBatches(repository.records, {
      where,
      orderBy: 'changedAt',
      descending: true,
      limit: 50,
    })) {
      for (const document of batch) {
        if (last && document.changedAt < last.at) return last;
        const step = lastStepIn(document, viewer.id);
        if (step && step.at > (last?.at ?? since)) last = step;
      }
    }
    return last;
  }

  async function choose(viewer: Viewer, cause: string, callCode?: string): Promise<Step | null> {
    const step = callCode ? lastStepIn(await lookup.get(viewer, callCode), viewer.id) : await lastStepOf(viewer);
    return step && insertOnce(choices, { id: cause, ...step });
  }

  return {
    async undo(viewer, { cause, callCode }) {
      const step = (await choices.get(cause)) ?? (await choose(viewer, cause, callCode));
      if (!step) return null;
      const document = await addVersion(viewer, step.callCode, cause, async (current) => ({
        content: without(current, step.revision),
        read: false,
        stated: [],
        undoes: step.revision,
      }));
      return { document, undone: step.revision };
    },
  };
}
