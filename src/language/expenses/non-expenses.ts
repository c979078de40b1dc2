/** Money that is spoken of but not spent, by the names that Arsip has for it. */

import { compile, words } from '../patterns.ts';
import type { Subjects } from '../subjects.ts';
import { COURTESY } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import { isRefund, saysPaid } from './sentence-type.ts';

type NamedKind = keyof Subjects['others']['kinds'];
export type NonExpense = NamedKind | 'unpaid' | 'failed';

const KINDS = Object.entries(patterns.others.kinds).map(([kind, pattern]) => ({
  kind: kind as NamedKind,
  pattern: words(pattern),
}));
const ANY_KIND = words(Object.values(patterns.others.kinds).join('|'));
const OPENING = compile(`^(?:${COURTESY}[,!. ]+)+`);
const CREDITED = words(patterns.others.credited);
const CANNOT = words(patterns.others.cannot);

/** What a text whose amounts are blanked is about. Of money between one's own accounts, that is said first. */
export function kindNamedIn(text: string): NamedKind | null {
  const bare = text.replace(OPENING, '');
  const forms = bare === text ? [text] : [text, bare];
  if (!forms.some((form) => ANY_KIND.test(form))) return null;
  const kinds = KINDS.filter(({ pattern }) => forms.some((form) => pattern.test(form))).map(({ kind }) => kind);
  return kinds.find((kind) => kind === 'transfer') ?? kinds[0] ?? null;
}

/** The same, unless the clause also says that it was paid or paid back: "paid the cleaner's salary" is spending. */
export function nonExpenseOf(clause: string): NamedKind | null {
  const kind = kindNamedIn(clause);
  return kind && (kind === 'order' || !(saysPaid(clause) || isRefund(clause.replace(CREDITED, '')))) ? kind : null;
}

export const asksForTheImpossible = (request: string): boolean => CANNOT.test(request);
