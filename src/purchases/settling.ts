/** Carries a change in one paper over to the others of its purchase. The paper stays `unsettled` until that is done. */

import { isDeepStrictEqual } from 'node:util';
import type { Content, DocumentRecord } from '../documents/document.ts';
import { type DocumentRepository, unseenAgain } from '../documents/repository.ts';
import { now } from '../lib/dates.ts';
import type { Notifications } from '../notifications/notifications.ts';
import type { People } from '../people/people.ts';
import { MAX_WRITE_ATTEMPTS, update, writeKeptFailing } from '../platform/store/records.ts';
import type { Catalog } from '../topics/catalog.ts';
import type { Vendors } from '../vendors/vendors.ts';
import { type ClusterLoader, createClusterLoader, neighboursOf, tiedTo } from './cluster.ts';
import type { Paper } from './comparing.ts';
import { createMatcher, type Matcher } from './matching.ts';
import { createTelling } from './notices.ts';
import { ALONE, citing, type PurchaseStanding } from './purchase.ts';
import { type RoleOf, rolesIn } from './roles.ts';
import { standingsOf } from './standing.ts';

/** A change to one of these may make it part of another purchase. */
const COMPARED: (keyof Content)[] = ['vendor', 'total', 'currency', 'date', 'number', 'topic', 'countAs'];

export interface PurchaseSettling extends Pick<Matcher, 'scopeFor'> {
  roleOf: RoleOf;
  loadCluster: ClusterLoader;
  /** What a new version must write along with its content, so that its purchase hears of it. */
  marksFor(document: DocumentRecord, next: Content, cites: string[] | null): Partial<DocumentRecord>;
  /** For a document that is tied to no other, it writes nothing, and gives the standing for the caller to write. */
  settle(document: DocumentRecord): Promise<PurchaseStanding | null>;
}

/** The papers whose stored standing is not the one that their ties give, each with the right one. */
export function outdatedAmong<One extends Paper>(papers: One[]): [One, PurchaseStanding][] {
  const standings = standingsOf(papers);
  const loaded = new Set(papers.map(({ id }) => id));
  return papers.flatMap((paper): [One, PurchaseStanding][] => {
    const { samePurchaseAs, maybeSameAs, payment } = paper;
    const standing = standings.get(paper.id) ?? ALONE;
    const isWhole = tiedTo(paper).every((code) => loaded.has(code));
    return isWhole && !isDeepStrictEqual({ samePurchaseAs, maybeSameAs, payment }, standing) ? [[paper, standing]] : [];
  });
}

export function createPurchaseSettling(parts: {
  repository: DocumentRepository;
  catalog: Catalog;
  people: People;
  vendors: Vendors;
  notifications: Notifications;
}): PurchaseSettling {
  const { repository } = parts;
  const { records } = repository;
  const roleOf = rolesIn(parts.catalog);
  const loadCluster = createClusterLoader(records, roleOf);
  const matcher = createMatcher({ ...parts, roleOf, tellOfBoth: createTelling(parts) });

  /** Again until a pass finds nothing to write, which also mends what a rival wrote from older knowledge. */
  async function restate(callCode: string): Promise<void> {
    for (let pass = 0; pass < MAX_WRITE_ATTEMPTS; pass++) {
      const papers = await loadCluster(callCode);
      const unaware = papers.filter(
        ({ id, tiedBy }) => papers[0]?.ties.some(({ to }) => to === id) && !tiedBy.includes(callCode),
      );
      for (const { id } of unaware)
        await update(records, id, ({ tiedBy }) => ({ tiedBy: [...new Set([...tiedBy, callCode])] }));
      if (unaware.length) continue;
      const outdated = outdatedAmong(papers);
      if (!outdated.length) return;
      for (const [{ role: _, ...stored }, standing] of outdated) {
        const takesOver = stored.samePurchaseAs !== null && standing.samePurchaseAs === null;
        const news = takesOver && { tookOverAt: now(), unseen: unseenAgain(stored, 'workflows') };
        const written = await records.replace({ ...stored, ...standing, ...news });
        if (written && written.id !== callCode) await repository.announce(written);
      }
    }
    throw writeKeptFailing();
  }

  return {
    roleOf,
    loadCluster,
    scopeFor: matcher.scopeFor,
    marksFor(document, next, cites) {
      const [role, isTied] = [roleOf(next), neighboursOf(document).length > 0];
      const isRestored = document.voided && !next.voided;
      const differs = isRestored || cites !== null || COMPARED.some((field) => document[field] !== next[field]);
      const isCompared =
        differs &&
        (isTied ||
          (role !== null && (role !== 'note' || next.number !== null || (cites ?? document.cites).length > 0)));
      // An answered question is not asked again for a new title or category.
      const isAsked =
        next.file && (['vendor', 'total', 'date'] as const).some((field) => document[field] !== next[field]);
      const isCleared = document.doubts.includes('duplicate') && !next.doubts.includes('duplicate');
      return {
        ...(cites && citing(cites)),
        ...(isCompared && { unmatched: isAsked ? 'alike' : (document.unmatched ?? 'cited') }),
        ...((isCompared || isTied || role === 'invoice' || document.payment) && { unsettled: true }),
        ...(isCleared && {
          ties: document.ties.map((tie) =>
            tie.verdict === 'maybe' ? { ...tie, verdict: 'apart', authorId: document.ownerId } : tie,
          ),
        }),
      };
    },
    async settle(document) {
      const hasMatched = document.unmatched && !document.voided && (await matcher.match(document));
      if (!hasMatched && !neighboursOf(document).length)
        return standingsOf([{ ...document, role: roleOf(document) }]).get(document.id) ?? null;
      await restate(document.id);
      return null;
    },
  };
}
