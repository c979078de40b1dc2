/** What a claim's owner does with it. */
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { createKeyedMutex } from '../lib/async.ts';
import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { idFrom, newId } from '../lib/ids.ts';
import { phrase } from '../lib/localizer.ts';
import type { Viewer } from '../people/person.ts';
import { type ClaimAccess, requireOwner, requireStatus } from './access.ts';
import { type Claim, type ClaimLine, codesOf, EDITABLE, holds, isEditable, MAX_CLAIM_LINES, without } from './claim.ts';
import { type Claimable, lineOf } from './claimable.ts';
import { type ClaimChange, type ClaimRepository, entryOf } from './repository.ts';

interface Caused {
  /** The same cause takes a step once. */
  cause: string;
}

export interface ClaimDrafting {
  /** To claim an expense is to say that it was paid with one's own money. */
  create(viewer: Viewer, claim: Caused & { title: string; callCodes: string[] }): Promise<Claim>;
  /** `callCodes` replaces its lines. */
  edit(viewer: Viewer, id: string, change: Caused & { title?: string; callCodes?: string[] }): Promise<Claim>;
  submit(viewer: Viewer, id: string, step: Caused): Promise<Claim>;
  /** Hands in rejected lines again, all by default. Once their claim is approved, they make a new one. Gives the claim that has them. */
  resubmit(viewer: Viewer, id: string, step: Caused & { callCodes?: string[] }): Promise<Claim>;
  /** Makes it a draft again, so that its amounts can change. An approval ends with that. */
  withdraw(viewer: Viewer, id: string, step: Caused): Promise<Claim>;
  discard(viewer: Viewer, id: string, step: Caused): Promise<Claim>;
}

const taken = (code: string, title: string): ArsipError => ArsipError.of('conflict', 'claim.taken', { code, title });

export function createClaimDrafting(parts: {
  repository: ClaimRepository;
  access: ClaimAccess;
  claimable: Claimable;
  documents: Documents;
}): ClaimDrafting {
  const { repository, access, claimable, documents } = parts;
  const withLock = createKeyedMutex();

  async function refuseTaken({ id: code, claimId }: DocumentRecord, id: string): Promise<void> {
    const rival = claimId && claimId !== id ? await repository.records.get(claimId) : null;
    if (rival && holds(rival, code)) throw taken(code, rival.title).with({ claimId: rival.id, status: rival.status });
  }

  async function linesFor(viewer: Viewer, id: string, callCodes: string[], cause: string): Promise<ClaimLine[]> {
    if (callCodes.length > MAX_CLAIM_LINES) throw ArsipError.of('invalid', 'claim.too_long', { most: MAX_CLAIM_LINES });
    const named = await Promise.all(callCodes.map((callCode) => documents.get(viewer, callCode)));
    const found = [...new Map(named.map((document) => [document.id, document])).values()];
    for (const document of found) {
      if (document.ownerId !== viewer.id)
        throw ArsipError.of('forbidden', 'claim.not_yours:line', { code: document.id });
      await refuseTaken(document, id);
    }
    for (const [code, obstacle] of await claimable.obstacles(found, id)) {
      throw ArsipError.of('invalid', 'claim.unclaimable', { code, why: phrase(`claims.obstacle.${obstacle}`) });
    }
    for (const { id: code } of found.filter(({ paidWith }) => !paidWith)) {
      await documents.revise(viewer, code, { cause, fields: { paidWith: 'own' } });
    }
    return found.map(lineOf);
  }

  async function step(
    viewer: Viewer,
    id: string,
    cause: string,
    next: (claim: Claim) => Promise<ClaimChange | null> | ClaimChange,
  ): Promise<Claim> {
    requireOwner(viewer, await access.get(viewer, id));
    return repository.change(id, { cause, person: viewer }, next);
  }

  const discard: ClaimDrafting['discard'] = (viewer, id, { cause }) =>
    step(viewer, id, cause, (claim) => {
      requireStatus(claim, EDITABLE);
      return { action: 'discarded', discarded: true, lines: [], rejectedLines: [] };
    });

  const create: ClaimDrafting['create'] = (viewer, { cause, title, callCodes }) =>
    withLock(viewer.id, async () => {
      const id = idFrom('claim', cause);
      const lines = await linesFor(viewer, id, callCodes, cause);
      const claim = await repository.insert({
        ...{ id, order: newId(), ownerId: viewer.id, departmentId: viewer.departmentId, title, status: 'draft' },
        ...{ lines, rejectedLines: [], paidOn: null, bankLineId: null, discarded: false, unsettled: now(), told: 0 },
        history: [entryOf({ cause, person: viewer }, { action: 'made' })],
      });
      const [lost] = without(lines, codesOf(claim.lines));
      if (!lost) return claim;
      await discard(viewer, id, { cause: `${cause}:lost` });
      throw ArsipError.of('conflict', 'claim.taken:race', { code: lost.callCode });
    });

  const submit: ClaimDrafting['submit'] = (viewer, id, { cause }) =>
    step(viewer, id, cause, async (claim) => {
      requireStatus(claim, EDITABLE);
      if (!claim.lines.length) throw ArsipError.of('invalid', 'claim.empty', { title: claim.title });
      return {
        action: 'submitted',
        status: 'submitted',
        lines: await linesFor(viewer, id, codesOf(claim.lines), cause),
      };
    });

  async function putBack(viewer: Viewer, claim: Claim, callCodes: string[], cause: string): Promise<ClaimChange> {
    requireStatus(claim, [...EDITABLE, 'submitted']);
    const added = await linesFor(viewer, claim.id, callCodes, cause);
    const lines = [...without(claim.lines, callCodes), ...added];
    const action = isEditable(claim) ? 'changed' : 'lines_resubmitted';
    return { action, callCodes, lines, rejectedLines: without(claim.rejectedLines, callCodes) };
  }

  /** The rejected lines that no other claim has taken since. */
  async function sentBack(viewer: Viewer, claim: Claim): Promise<string[]> {
    const found = await documents.findMany(viewer, codesOf(claim.rejectedLines));
    return found.flatMap(({ id, claimId, voided }) => (claimId === claim.id && !voided ? id : []));
  }

  return {
    create,
    submit,
    discard,
    edit: (viewer, id, { cause, title, callCodes }) =>
      withLock(viewer.id, () =>
        step(viewer, id, cause, async (claim) => {
          requireStatus(claim, EDITABLE);
          const wanted = callCodes?.map((code) => code.trim().toUpperCase()) ?? codesOf(claim.lines);
          // Only new lines are judged here, or one that has become void would bar taking out another.
          const added = await linesFor(
            viewer,
            id,
            wanted.filter((code) => !holds(claim, code)),
            cause,
          );
          const lines = [...claim.lines.filter(({ callCode }) => wanted.includes(callCode)), ...added];
          const rejectedLines = without(claim.rejectedLines, wanted);
          return { action: 'changed', title: title ?? claim.title, lines, rejectedLines };
        }),
      ),
    async resubmit(viewer, id, { cause, callCodes: named }) {
      const claim = await access.get(viewer, id);
      requireOwner(viewer, claim);
      const [back, again] = [`${cause}:back`, { cause: `${cause}:submit` }];
      const successor = await access.find(viewer, idFrom('claim', cause));
      if (successor) return submit(viewer, successor.id, again);
      const open = await sentBack(viewer, claim);
      const callCodes = named?.map((code) => code.trim().toUpperCase()) ?? open;
      const isRepeat = claim.history.some((entry) => entry.cause === back);
      if (!isRepeat && (!callCodes.length || callCodes.some((code) => !open.includes(code))))
        throw ArsipError.of('conflict', 'claim.none_rejected', { title: claim.title }).with({ status: claim.status });
      if (claim.status === 'approved' || claim.status === 'paid')
        return submit(viewer, (await create(viewer, { cause, title: claim.title, callCodes })).id, again);
      const changed = await step(viewer, id, back, (current) => putBack(viewer, current, callCodes, cause));
      return isEditable(changed) ? submit(viewer, id, again) : changed;
    },
    withdraw: (viewer, id, { cause }) =>
      step(viewer, id, cause, (claim) => {
        requireStatus(claim, ['submitted', 'approved']);
        return { action: 'withdrawn', status: 'draft' };
      }),
  };
}
