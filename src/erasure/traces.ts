import type { DocumentRecord, Remains } from '../documents/document.ts';
import { literal, words } from '../language/patterns.ts';

/** What an erased document can be found by in the records of other features. */
export interface Traces extends Remains {
  /** The marker that is left. */
  document: DocumentRecord;
  /** Whether a record holds, at any depth, the call code or one of the `marks`. */
  mentions(record: unknown): boolean;
  /** As `mentions`, or it holds the name of a vendor that no other document has. */
  quotes(record: unknown): boolean;
  /** Stores further traces for the steps that follow. Call it before changing the record that they come from. */
  note(more: Partial<Pick<Remains, 'files' | 'marks' | 'causes'>>): Promise<void>;
}

/**
 * A feature's part in an erasure, which it hands to the wiring as `forget`: it clears what it holds of the document.
 * It must be safe to run twice. A file that it lets go of is named to `note`, and removed once no record points at it.
 */
export type ErasureStep = (traces: Traces) => Promise<void>;

function holds(value: unknown, pattern: RegExp): boolean {
  if (typeof value === 'string') return pattern.test(value);
  return typeof value === 'object' && value !== null && Object.values(value).some((part) => holds(part, pattern));
}

export function tracesOf(document: DocumentRecord, remains: Remains, note: Traces['note']): Traces {
  const marks = [document.id, ...remains.marks].map(literal);
  const [marked, quoted] = [words(marks.join('|')), words([...marks, ...remains.vendors.map(literal)].join('|'))];
  return { ...remains, document, note, mentions: (one) => holds(one, marked), quotes: (one) => holds(one, quoted) };
}
