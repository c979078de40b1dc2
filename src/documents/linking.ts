import { z } from 'zod';
import { createKeyedMutex } from '../lib/async.ts';
import { ArsipError } from '../lib/errors.ts';
import { schemaMessage } from '../lib/input.ts';
import { phrase } from '../lib/localizer.ts';
import type { Viewer } from '../people/person.ts';
import { LINK_TYPES, type LinkType } from '../platform/graph/graph.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import { idsWhere, update } from '../platform/store/records.ts';
import type { PurchaseSettling } from '../purchases/settling.ts';
import { type DocumentLink, type DocumentRecord, linksOf, revisionOf } from './document.ts';
import { refuseErased } from './erasing.ts';
import type { Lookup } from './lookup.ts';
import { type DocumentRepository, type Settle, unseenAgain } from './repository.ts';

const MAX_LINKS = 1000;

export const newLinkSchema = z.object({
  type: z.enum(LINK_TYPES, schemaMessage(phrase('input.oneOf', { choices: LINK_TYPES.join(', ') }))),
  to: z.string().min(1).max(200).describe("A call code or a paper's own number, or `CODE:REVISION` for that version"),
  comment: z.string().trim().max(1000).nullish(),
});
export type NewLink = z.infer<typeof newLinkSchema>;

export interface Linking {
  /** The viewer must see both documents. The same link again only takes the new comment, and the versions that it names. */
  link(viewer: Viewer, from: string, link: NewLink): Promise<{ from: DocumentRecord; to: DocumentRecord }>;
  /** Takes away the links from one document to another, or those of one type. False when there was none. */
  unlink(viewer: Viewer, from: string, to: string, type?: LinkType): Promise<boolean>;
}

/** `unsettled` keeps this work through a crash. */
export function createSettling(
  { records, announce }: DocumentRepository,
  purchases: PurchaseSettling,
): { settle: Settle; task: Task } {
  async function supersedes(callCode: string, target: string): Promise<boolean> {
    const successor = await records.get(callCode);
    return successor !== null && !successor.voided && linksOf(successor, 'SUPERSEDES').some(({ to }) => to === target);
  }

  async function settle(callCode: string): Promise<DocumentRecord | null> {
    const successor = await records.get(callCode);
    if (!successor?.unsettled) return successor;
    for (const { to } of successor.links.filter(({ type }) => type === 'SUPERSEDES')) {
      // Always a write, even of the same values: it makes a rival that read older successors start again.
      const target = await update(records, to, async (current) => {
        const successors = [...new Set([...current.successors, callCode])];
        const inForce = await Promise.all(successors.map((code) => supersedes(code, to)));
        const supersededBy = successors[inForce.lastIndexOf(true)] ?? null;
        return { successors, supersededBy: current.seal?.counted ? null : supersededBy };
      });
      if (target) await announce(target);
    }
    const standing = await purchases.settle(successor);
    // Any write since the start, even one of this very pass, means another pass.
    return (
      (await records.replace({ ...successor, ...standing, unsettled: false, unmatched: null })) ?? settle(callCode)
    );
  }

  async function run(callCode: string): Promise<void> {
    const settled = await settle(callCode);
    if (settled) await announce(settled);
  }

  const unfinished = (): Promise<string[]> => idsWhere(records, { unsettled: true });
  return { settle, task: { queue: 'supersessions', concurrency: 1, run, unfinished } };
}

export function createLinking(parts: { repository: DocumentRepository; lookup: Lookup; settle: Settle }): Linking {
  const { repository, lookup, settle } = parts;
  const withLock = createKeyedMutex();

  async function changeLinks(callCode: string, change: (links: DocumentLink[]) => DocumentLink[]): Promise<void> {
    const changed = await update(repository.records, callCode, (document) => ({
      links: change(document.links),
      unsettled: true,
      unseen: unseenAgain(document, 'search'),
    }));
    await settle(callCode);
    if (changed) await repository.announce(changed);
  }

  async function replacesInTheEnd(start: string, wanted: string): Promise<boolean> {
    const reached = new Set([start]);
    for (const callCode of reached) {
      const document = await repository.records.get(callCode);
      for (const { to } of document ? linksOf(document, 'SUPERSEDES') : []) reached.add(to);
    }
    return reached.has(wanted);
  }

  const removeLinks = (from: string, isMeant: (link: DocumentLink) => boolean): Promise<void> =>
    changeLinks(from, (links) => links.map((link) => (isMeant(link) ? { ...link, removed: true } : link)));

  async function add(from: string, link: DocumentLink, named: Partial<DocumentLink>): Promise<void> {
    const isSame = ({ type, to }: DocumentLink): boolean => type === link.type && to === link.to;
    const closesCycle = async (): Promise<boolean> => link.type === 'SUPERSEDES' && replacesInTheEnd(link.to, from);
    if (!(await closesCycle())) {
      await changeLinks(from, (links) => {
        const known = links.find((other) => isSame(other) && !other.removed);
        const kept = { ...(known ?? link), ...named, comment: link.comment ?? known?.comment ?? null };
        return [...links.filter((other) => !isSame(other)), kept];
      });
      // Another process may have linked them the other way in the same moment.
      if (!(await closesCycle())) return;
      await removeLinks(from, isSame);
    }
    throw ArsipError.of('invalid', 'link.cycle', { to: link.to, from });
  }

  return {
    async link(viewer, fromCode, { type, to: toCode, comment }) {
      const { document: from, revision: fromRevision } = await lookup.getVersion(viewer, fromCode);
      const { document: to, revision: toRevision } = await lookup.getVersion(viewer, toCode);
      for (const end of [from, to]) refuseErased(end);
      if (from.id === to.id) throw ArsipError.of('invalid', 'link.self');
      if (from.links.length >= MAX_LINKS) throw ArsipError.of('invalid', 'link.too_many', { most: MAX_LINKS });
      if (type === 'SUPERSEDES') await repository.guards.pass(to, { ...to, supersededBy: from.id });
      const ends = { fromRevision: revisionOf(from), to: to.id, toRevision: revisionOf(to) };
      const link = { type, ...ends, comment: comment || null, authorId: viewer.id, removed: false };
      const named = {
        ...(fromRevision !== undefined && { fromRevision }),
        ...(toRevision !== undefined && { toRevision }),
      };
      await withLock(type, () => add(from.id, link, named));
      return { from: await lookup.get(viewer, from.id), to: await lookup.get(viewer, to.id) };
    },
    async unlink(viewer, fromCode, toCode, type) {
      const from = await lookup.get(viewer, fromCode);
      const { id } = await lookup.get(viewer, toCode);
      const isMeant = (link: DocumentLink): boolean => link.to === id && link.type === (type ?? link.type);
      if (!linksOf(from).some(isMeant)) return false;
      await removeLinks(from.id, isMeant);
      return true;
    },
  };
}
