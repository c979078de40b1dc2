/** Requests to take something back: to undo, to void and to restore. */

import { exactly, madeOf, startingWith, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { COURTESY } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { Conversation, Understanding } from './intent.ts';
import { certain } from './intent.ts';
import type { Mentions } from './references.ts';
import { splitReferences } from './references.ts';

const said = patterns.documents;
const PLEASE = `(?:${COURTESY} )*`;
const UNDO = exactly(
  `(?:${said.beforeUndo},? ${PLEASE})?(?:${said.undo}|${said.undoOrVoid})(?: ${said.undoObject})*`,
  '[.!]*',
);
const MAY_VOID = words(said.undoOrVoid);
const BARE_UNDO = exactly(`${said.undo}(?: ${patterns.common.it})?`, '[.!]*');
const UNDO_IMPORT = exactly(said.undoImport, '\\b.{0,20}');
const verbOf = (verb: string): RegExp => startingWith(`(?:${said.regret}[,.]? ${PLEASE})?/?${verb}`);
const VERBS = { void: verbOf(said.void), restore: verbOf(said.restore) };
const OBJECT = madeOf(said.voidObject);
const ALL_OF_A_KIND = startingWith(` ${said.all}\\b.*\\b${said.kinds}`);
const EVERYTHING = words(said.everything);
const WEAK_VERB = exactly(`/?${said.weakVoid}`, '\\S*');

export type VoidingVerb = keyof typeof VERBS;

/** `lastFiled` is what a bare "undo" takes back when the message replies to no card. */
export function readUndo(
  { utterance, repliedTo }: Conversation,
  lastFiled: string[],
): Understanding<{ callCodes?: string[] }> | null {
  const { references, rest } = splitReferences(utterance.request);
  if (!UNDO.test(rest) || (references.length && MAY_VOID.test(rest))) return null;
  const callCodes = [references, repliedTo, lastFiled].find((codes) => codes.length);
  return { certainty: references.length ? 'certain' : 'likely', input: { callCodes } };
}

export const isBareUndo = ({ request }: Utterance): boolean => BARE_UNDO.test(request);
export const asksToUndoImport = ({ request }: Utterance): boolean => UNDO_IMPORT.test(request);
export const opensWithVerb = ({ request }: Utterance, verb: VoidingVerb): boolean => VERBS[verb].test(request);

/** The documents to void or restore, or the words that choose all of a kind: "all Shell receipts". */
export function readVoiding(
  { references, rest }: Mentions,
  verb: VoidingVerb,
  focus: string[],
): Understanding<{ callCodes: string[] }> | { allOf: string } | null {
  const object = rest.replace(VERBS[verb], '');
  if (ALL_OF_A_KIND.test(object)) return { allOf: object };
  if (!OBJECT.test(object)) return null;
  if (references.length) return certain({ callCodes: references });
  return {
    certainty: WEAK_VERB.test(rest) ? 'possible' : 'likely',
    input: { callCodes: EVERYTHING.test(rest) ? [] : focus },
  };
}
