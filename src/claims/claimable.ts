/** Which expenses can be claimed. A purchase is paid back once, however many papers it has left. */
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { groupBy } from '../lib/groups.ts';
import { type Viewer, visibleTo } from '../people/person.ts';
import { inBatches } from '../platform/store/records.ts';
import type { Collection } from '../platform/store/store.ts';
import { tiedTo } from '../purchases/cluster.ts';
import { type Claim, type ClaimLine, type ClaimStatus, codesOf, holds, isEditable } from './claim.ts';

export const CLAIM_OBSTACLES = ['no_amount', 'office_money', 'rejected', 'unconfirmed', 'not_counted', 'twin'] as const;
export type ClaimObstacle = (typeof CLAIM_OBSTACLES)[number];

/** Of two claims that hold papers of one purchase, the one that has come further pays it back. */
const FURTHEST_LAST: ClaimStatus[] = ['rejected', 'draft', 'submitted', 'approved', 'paid'];

export interface CheckedLine extends ClaimLine {
  /** It keeps the line out of the total, and the claim from its next step. */
  obstacle: ClaimObstacle | null;
}

export const lineOf = ({ id, total, currency }: DocumentRecord): ClaimLine => ({
  callCode: id,
  total: total ?? 0,
  currency: currency ?? '',
});

export const lacksReceipt = ({ file, allowance, samePurchaseAs }: DocumentRecord): boolean =>
  !file && !allowance && !samePurchaseAs;

const purchaseOf = ({ id, samePurchaseAs }: DocumentRecord): string => samePurchaseAs ?? id;

/** The office's account has paid all of it, whatever the paper says of whose money it was. */
const isPaidByBank = ({ proofs = [] }: DocumentRecord): boolean => proofs.some(({ isPart }) => !isPart);

/** A closed month or another paper may count in spite of a rejection, so the decision itself is read. */
function obstacleToPurchase(paper: DocumentRecord): ClaimObstacle | null {
  const { notCounted, approval } = paper;
  if (approval?.status === 'rejected') return 'rejected';
  if (notCounted === 'unconfirmed') return notCounted;
  if (notCounted && notCounted !== 'same_purchase') return 'not_counted';
  return isPaidByBank(paper) ? 'office_money' : null;
}

/** A second paper will do while the `main` one counts: the receipt for an invoice may be the one that says who paid. */
export function obstacleIn(document: DocumentRecord, main?: DocumentRecord): ClaimObstacle | null {
  const obstacle = obstacleToPurchase(document) ?? (main && obstacleToPurchase(main));
  if (obstacle) return obstacle;
  if (document.total === null) return 'no_amount';
  return document.paidWith === 'office' ? 'office_money' : null;
}

export interface Claimable {
  /** What keeps each of these out of a claim, by call code. `claimId` is the claim that they are meant for. */
  obstacles(documents: DocumentRecord[], claimId?: string): Promise<Map<string, ClaimObstacle>>;
  /** A claim's lines as they stand now. Submitting holds their amounts, but until it is paid a line can stop counting. */
  linesOf(claim: Claim): Promise<CheckedLine[]>;
  /** The expenses that people paid themselves and that are in no claim, oldest first. */
  unclaimed(viewer: Viewer, ownerId?: string): Promise<DocumentRecord[]>;
  /** Those of these that are in no claim, and that nothing keeps out of one. */
  among(documents: DocumentRecord[]): Promise<DocumentRecord[]>;
}

export function createClaimable({ repository: { records } }: Documents, claims: Collection<Claim>): Claimable {
  const load = async (codes: string[]): Promise<DocumentRecord[]> =>
    codes.length ? records.find({ where: { id: { in: [...new Set(codes)] } } }) : [];

  async function otherPapersOf(documents: DocumentRecord[]): Promise<DocumentRecord[]> {
    const counting = await load(documents.flatMap(({ samePurchaseAs }) => samePurchaseAs ?? []));
    const known = new Set([...documents, ...counting].map(({ id }) => id));
    const tied = await load([...documents, ...counting].flatMap(tiedTo).filter((code) => !known.has(code)));
    const given = new Set(documents.map(({ id }) => id));
    return [...counting.filter(({ id }) => !given.has(id)), ...tied];
  }

  /** How far the claim of each paper has come. A line that was sent back is behind any other, and one in no claim is last. */
  async function progressAmong(papers: DocumentRecord[]): Promise<(paper: DocumentRecord) => number> {
    const ids = [...new Set(papers.flatMap(({ claimId }) => claimId ?? []))];
    const found = ids.length ? await claims.find({ where: { id: { in: ids } } }) : [];
    const byId = new Map(found.map((claim) => [claim.id, claim]));
    return ({ id, claimId }) => {
      const claim = byId.get(claimId ?? '');
      if (!claim) return -2;
      return holds(claim, id) ? FURTHEST_LAST.indexOf(claim.status) : -1;
    };
  }

  const obstacles: Claimable['obstacles'] = async (documents, claimId) => {
    const others = await otherPapersOf(documents);
    const papers = new Map([...others, ...documents].map((paper) => [paper.id, paper]));
    const found = new Map<string, ClaimObstacle>();
    for (const document of documents) {
      const obstacle = obstacleIn(document, papers.get(purchaseOf(document)));
      if (obstacle) found.set(document.id, obstacle);
    }
    const rivals = others.filter((other) => other.claimId && other.claimId !== claimId);
    const contenders = [...rivals, ...documents.filter(({ id }) => !found.has(id))];
    const shared = [...groupBy(contenders, purchaseOf).values()].filter(({ length }) => length > 1);
    const progressOf = await progressAmong(shared.flat());
    const bestFirst = (a: DocumentRecord, b: DocumentRecord): number =>
      progressOf(b) - progressOf(a) || Number(b.counted) - Number(a.counted) || (a.order < b.order ? -1 : 1);
    for (const twin of shared.flatMap((twins) => twins.sort(bestFirst).slice(1)))
      if (!rivals.includes(twin)) found.set(twin.id, 'twin');
    return found;
  };

  const among: Claimable['among'] = async (documents) => {
    const free = documents.filter((document) => !document.claimId && !obstacleIn(document));
    const barred = await obstacles(free);
    return free.filter(({ id }) => !barred.has(id)).sort((a, b) => (a.date ?? '').localeCompare(b.date ?? ''));
  };

  return {
    obstacles,
    among,
    async linesOf(claim) {
      const documents = claim.status === 'paid' ? [] : await load(codesOf(claim.lines));
      const barred = await obstacles(documents);
      return claim.lines.map((line) => {
        const live = isEditable(claim) && documents.find(({ id, currency }) => id === line.callCode && currency);
        return { ...(live ? lineOf(live) : line), obstacle: barred.get(line.callCode) ?? null };
      });
    },
    async unclaimed(viewer, ownerId) {
      const found: DocumentRecord[] = [];
      const where = { allOf: [visibleTo(viewer), { claimId: null, paidWith: 'own', ownerId }] };
      for await (const batch of inBatches(records, { where, orderBy: 'ownerId' })) found.push(...batch);
      return among(found);
    },
  };
}
