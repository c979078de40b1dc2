import { distance } from 'fastest-levenshtein';
import { type Viewer, visibleTo } from '../people/person.ts';
import type { Where } from '../platform/store/store.ts';
import type { DocumentRecord } from './document.ts';
import type { Lookup } from './lookup.ts';
import type { DocumentRepository } from './repository.ts';

const MAX_CANDIDATES = 200;
const MAX_SUGGESTIONS = 3;

export interface References {
  /**
   * The documents that a call code or its end ("…-0012", "12", "SHELL-0012") may mean, newest first. A short form means
   * the viewer's own if any has it. Failing those, it is taken for a document's own number ("INV-0042").
   */
  meantBy(viewer: Viewer, reference: string): Promise<DocumentRecord[]>;
  /** The visible call codes most like one that does not exist. */
  nearest(viewer: Viewer, reference: string): Promise<string[]>;
}

/** "…-12" as "-0012": the end of a call code, from a dash on. */
function endingOf(reference: string): string {
  const bare = reference.toUpperCase().replace(/^[^A-Z0-9]+|[^A-Z0-9]+$/g, '');
  return `-${bare.replace(/\d+$/, (digits) => digits.padStart(4, '0'))}`;
}

const sequenceOf = (ending: string): number => Number(/\d{1,15}$/.exec(ending)?.[0] ?? 0);

export function createReferences({
  repository,
  lookup,
}: {
  repository: DocumentRepository;
  lookup: Lookup;
}): References {
  const newest = (viewer: Viewer, where: Where<DocumentRecord>): Promise<DocumentRecord[]> =>
    repository.records.find({
      where: { allOf: [visibleTo(viewer), where] },
      orderBy: 'order',
      descending: true,
      limit: MAX_CANDIDATES,
    });

  return {
    async meantBy(viewer, reference) {
      const exact = await lookup.find(viewer, reference);
      if (exact) return [exact];
      const ending = endingOf(reference);
      const withEnding = async (ownerId?: string): Promise<DocumentRecord[]> =>
        (await newest(viewer, { sequence: sequenceOf(ending), ownerId })).filter(({ id }) => `-${id}`.endsWith(ending));
      const own = await withEnding(viewer.id);
      const found = own.length ? own : await withEnding();
      return found.length ? found : lookup.withNumber(viewer, reference);
    },
    async nearest(viewer, reference) {
      const ending = endingOf(reference);
      const candidates = [...(await newest(viewer, { sequence: sequenceOf(ending) })), ...(await newest(viewer, {}))];
      const parts = ending.split('-').length - 1;
      return [...new Set(candidates.map(({ id }) => id))]
        .map((id) => ({ id, apart: distance(ending, `-${id.split('-').slice(-parts).join('-')}`) }))
        .filter(({ apart }) => apart <= ending.length / 2)
        .sort((a, b) => a.apart - b.apart)
        .slice(0, MAX_SUGGESTIONS)
        .map(({ id }) => id);
    },
  };
}
