/** Messages that ask for no work: greetings, thanks, a call for help, a typed "yes". */

import { exactly, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { Understanding } from './intent.ts';
import { certain } from './intent.ts';

export type SmallTalk = 'asked' | 'greeting' | 'thanks' | 'dropped';
export type TypedAnswer = 'yes' | 'no' | 'same' | 'new' | 'cancel';

const said = patterns.courtesy;
const END = '[.!?]{0,5}';
const SMALL_TALK: [SmallTalk, RegExp][] = [
  ['asked', exactly(said.help, END)],
  ['greeting', exactly(`(?:${said.greeting}|${said.bareGreeting})(?: ${said.addressee})?`, END)],
  ['thanks', exactly(`(?:(?:${said.approval}|${said.thanks})[, ]*){1,3}${said.afterThanks}?`, END)],
  ['dropped', exactly(`${said.no}|${said.neverMind}`, END)],
];
const { yes, no, same, new: another } = said.answers;
const AROUND = `(?:(?:${yes}|${no})[,. ]+)?`;
const ANSWERS: [TypedAnswer, RegExp][] = [
  ['cancel', exactly(said.neverMind, END)],
  ['yes', exactly(`(?:${yes}[, ]*){1,3}${said.thanks}?`, '[.!]*')],
  ['no', exactly(`(?:${no}[, ]*){1,2}`, '[.!]*')],
  ['same', exactly(AROUND + same, '[.!]*')],
  ['new', exactly(AROUND + another, '[.!]*')],
];
const CLAIMS_DONE = words(said.claimsDone);

export function readSmallTalk({ typed, request }: Utterance): Understanding<{ occasion: SmallTalk }> | null {
  const [occasion] = SMALL_TALK.find(([, pattern]) => pattern.test(typed) || pattern.test(request)) ?? [];
  return occasion ? certain({ occasion }) : null;
}

/** A message that is nothing but an answer: "yes please", "no, it's a new one". */
export function readAnswer(text: string): TypedAnswer | null {
  const plain = text.replaceAll('’', "'");
  return ANSWERS.find(([, pattern]) => pattern.test(plain))?.[0] ?? null;
}

export const claimsDone = (sentence: string): boolean => CLAIMS_DONE.test(sentence);
