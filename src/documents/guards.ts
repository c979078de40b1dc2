/** How a feature holds documents still, such as those of a closed month or of a submitted claim. */
import { isDeepStrictEqual } from 'node:util';
import type { DocumentRecord } from './document.ts';

/**
 * Sees each change to a document before it is written, whichever door it came through. `before` is null for a filing.
 * It throws to refuse the change, or gives fields to write along with it. It runs again when a write loses a race.
 *
 * @example documents.guards.add((before, after) => { if (before?.held && differIn(before, after, ['total'])) throw … })
 */
export type Guard = (
  before: DocumentRecord | null,
  after: DocumentRecord,
) => Partial<DocumentRecord> | undefined | Promise<Partial<DocumentRecord> | undefined>;

export interface Guards {
  /** Every filing passes it, so it must be cheap while its feature is not in use. */
  add(guard: Guard): void;
  /** The record to write, once every guard has let it through. */
  pass(before: DocumentRecord | null, after: DocumentRecord): Promise<DocumentRecord>;
}

export const differIn = (
  before: DocumentRecord,
  after: DocumentRecord,
  fields: readonly (keyof DocumentRecord)[],
): boolean => fields.some((field) => !isDeepStrictEqual(before[field] ?? null, after[field] ?? null));

export function createGuards(): Guards {
  const guards: Guard[] = [];
  return {
    add: (guard) => void guards.push(guard),
    async pass(before, after) {
      let passed = after;
      for (const guard of guards) {
        const fields = await guard(before, passed);
        if (fields) passed = { ...passed, ...fields };
      }
      return passed;
    },
  };
}
