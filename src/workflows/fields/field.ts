import { type Phrase, verbatim } from '../../lib/localizer.ts';

/** `any` may hold further values, of which nothing is known. */
export const STATE_FIELD_TYPES = ['text', 'amount', 'number', 'day', 'boolean', 'any'] as const;

/** A value that the state is known to hold. */
export interface StateField {
  path: string;
  /** Null for one that is of use only to programmers, which the editor does not offer. */
  label: Phrase | null;
  type: (typeof STATE_FIELD_TYPES)[number];
  choices?: { value: string; label: Phrase }[];
}

export const unlisted = (path: string): StateField => ({ path, label: null, type: 'any' });

/** One that the workflow's author has named. */
export const ownField = (path: string): StateField => ({ path, label: verbatim(path), type: 'any' });

export const barePath = (path: string): string => path.trim().replace(/^state\./, '');

/** Whether a path names one of these fields, what holds one, or a part of one whose shape is open. */
export function isAmong(fields: StateField[], wanted: string): boolean {
  return fields.some(
    ({ path, type }) =>
      [wanted, barePath(wanted), barePath(wanted).replace(/\.id$/, '._id')].includes(path) ||
      path.startsWith(`${barePath(wanted)}.`) ||
      (type === 'any' && (path === '' || barePath(wanted).startsWith(`${path}.`))),
  );
}
