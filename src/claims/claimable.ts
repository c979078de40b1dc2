/** Which expenses can be claimed. A purchase is paid back once, however many papers it has left. */
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { type Viewer, visibleTo } from '../people/person.ts';
import { inBatches } from '../platform/store/records.ts';
import { tiedTo } from '../purchases/cluster.ts';
import type { ClaimLine } from './claim.ts';

export const CLAIM_OBSTACLES = ['no_amount', 'office_money', 'not_counted', 'twin'] as const;
export type ClaimObstacle = (typeof CLAIM_OBSTACLES)[number];

export const lineOf = ({ id, total, currency }: DocumentRecord): ClaimLine => ({
  callCode: id,
  total: total ?? 0,
  currency: currency ?? '',
});

export const lacksReceipt = ({ file, allowance, samePurchaseAs }: DocumentRecord): boolean =>
  !file && !allowance && !samePurchaseAs;

const purchaseOf = ({ id, samePurchaseAs }: DocumentRecord): string => samePurchaseAs ?? id;

/** A second paper of a purchase will do: the receipt for an invoice may be the one that says who paid. */
export function obstacleIn({ total, paidWith, notCounted }: DocumentRecord): ClaimObstacle | null {
  if (notCounted && notCounted !== 'same_purchase') return 'not_counted';
  if (total === null) return 'no_amount';
  return paidWith === 'office' ? 'office_money' : null;
}

export interface Claimable {
  /** What keeps each of these out of a claim, by call code. `claimId` is the claim that they are meant for. */
  obstacles(documents: DocumentRecord[], claimId?: string): Promise<Map<string, ClaimObstacle>>;
  /** The expenses that people paid themselves and that are in no claim, oldest first. */
  unclaimed(viewer: Viewer, ownerId?: string): Promise<DocumentRecord[]>;
  /** Those of these that are in no claim, and that nothing keeps out of one. */
  among(documents: DocumentRecord[]): Promise<DocumentRecord[]>;
}

export function createClaimable({ repository: { records } }: Documents): Claimable {
  const load = async (codes: string[]): Promise<DocumentRecord[]> =>
    codes.length ? records.find({ where: { id: { in: [...new Set(codes)] } } }) : [];

  async function otherPapersOf(documents: DocumentRecord[]): Promise<DocumentRecord[]> {
    const counting = await load(documents.flatMap(({ samePurchaseAs }) => samePurchaseAs ?? []));
    const all = [...counting, ...(await load([...documents, ...counting].flatMap(tiedTo)))];
    const given = new Set(documents.map(({ id }) => id));
    return all.filter(({ id }) => !given.has(id));
  }

  const obstacles: Claimable['obstacles'] = async (documents, claimId) => {
    const others = await otherPapersOf(documents);
    const taken = new Set(others.filter((other) => other.claimId && other.claimId !== claimId).map(purchaseOf));
    const found = new Map<string, ClaimObstacle>();
    for (const document of documents.toSorted((a, b) => Number(b.counted) - Number(a.counted))) {
      const obstacle = obstacleIn(document) ?? (taken.has(purchaseOf(document)) ? 'twin' : null);
      if (obstacle) found.set(document.id, obstacle);
      else taken.add(purchaseOf(document));
    }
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
    async unclaimed(viewer, ownerId) {
      const found: DocumentRecord[] = [];
      const where = { allOf: [visibleTo(viewer), { claimId: null, paidWith: 'own', ownerId }] };
      for await (const batch of inBatches(records, { where, orderBy: 'ownerId' })) found.push(...batch);
      return among(found);
    },
  };
}
