/** Messages that ask for no work: greetings, thanks, a call for help, a typed "yes". */

import { exactly, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { Understanding } from './intent.ts';
import { certain } from './intent.ts';

export type SmallTalk = 'asked' | 'greeting' | 'thanks' | 'dropped';

const said = patterns.courtesy;
const END = '[.!?]{0,5}';
const SMALL_TALK: [SmallTalk, RegExp][] = [
  ['asked', exactly(said.help, END)],
  ['greeting', exactly(`(?:${said.greeting}|${said.bareGreeting})(?: ${said.addressee})?`, END)],
  ['thanks', exactly(`(?:(?:${said.approval}|${said.thanks})[, ]*){1,3}${said.afterThanks}?`, END)],
  ['dropped', exactly(`${said.no}|${said.neverMind}`, END)],
];
const GO_AHEAD = exactly(`(?:${said.goAhead}[, ]*){1,3}`);
const CANCEL = exactly(said.cancel);
const CLAIMS_DONE = words(said.claimsDone);

export function readSmallTalk({ typed, request }: Utterance): Understanding<{ occasion: SmallTalk }> | null {
  const [occasion] = SMALL_TALK.find(([, pattern]) => pattern.test(typed) || pattern.test(request)) ?? [];
  return occasion ? certain({ occasion }) : null;
}

/** A typed "yes", or the label itself. Cancelling changes nothing and an amount may always be typed, so neither counts. */
export function meansButton(text: string, label: string): boolean {
  const answer = text.toLowerCase().replace(/[.!]+$/, '');
  return (
    GO_AHEAD.test(answer) || (label.toLowerCase() === answer && !CANCEL.test(answer) && !/^\P{L}*\d/u.test(answer))
  );
}

export const claimsDone = (sentence: string): boolean => CLAIMS_DONE.test(sentence);
