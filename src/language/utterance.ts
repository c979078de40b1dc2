/** Greetings, politeness and spelling are dealt with here, once, so that no rule needs to know them. */

import { compile, groupsOf, WORD_END } from './patterns.ts';
import { mendVerb, spellOut } from './spelling.ts';
import { lists, meaningsOf, patterns } from './vocabulary.ts';

/** One message, in the forms that rules read. */
export interface Utterance {
  /** For what reports money or answers a question: "can you spend $50?" is not "spend $50". */
  typed: string;
  /** Without the courtesies around it. For a rule that stores some of the words, such as a title. */
  verbatim: string;
  /** The same with short forms spelt out. Most rules read this. */
  request: string;
}

const { greeting, addressee, interjection, please, canYou, closing, thanks, afterThanks, no } = patterns.courtesy;

/** One of the phrases that may open any message. */
export const COURTESY = `(?:${greeting}(?: ${addressee})?|${interjection}|${please}|${canYou})`;

/** Thanks for the last reply open a message only before a new request: "thanks, can you undo that?". */
const THANKS_FIRST = `${thanks}(?: ${afterThanks})?(?=[\\s,.!]+(?:${canYou}|${please}) )`;
const OPENING = compile(
  `^(?:(?<asks>${canYou})|${please}|${THANKS_FIRST}|(?<greets>${greeting}(?: ${addressee})?|${interjection}))(?<gap>[\\s,.!:]+)(?=\\S)`,
);
const CLOSING = compile(
  `(?<![\\s,.!]|^${no})(?<gap>[\\s,.!]+)(?<word>${closing}|${thanks}(?: ${afterThanks})?)[.!]*(?<mark>\\??)$`,
);
const WISH = compile(`^${patterns.courtesy.wish} (\\p{L}+)( ${patterns.courtesy.definite}${WORD_END}.*?)\\?*$`);
const TASKS = meaningsOf(lists.courtesy.tasks);
/** A message has few courtesies, and each costs a pass over it. */
const MAX_COURTESIES = 6;

/** A capital with no mark before it makes a name: "Hello Fresh", "Pak Dong". */
const continuesName = (gap: string, next: string): boolean => gap === ' ' && /^\p{Lu}\p{Ll}/u.test(next);

function withoutCourtesies(typed: string): string {
  let [text, isFavour] = [typed, false];
  for (let pass = 0; pass < MAX_COURTESIES; pass++) {
    const opening = OPENING.exec(text);
    const { asks, greets, gap = '' } = groupsOf(opening);
    if (!opening || (greets && continuesName(gap, text.slice(opening[0].length)))) break;
    text = text.slice(opening[0].length);
    isFavour ||= Boolean(asks);
  }
  for (let pass = 0; pass < MAX_COURTESIES; pass++) {
    const ending = CLOSING.exec(text);
    const { gap = '', word = '', mark = '' } = groupsOf(ending);
    if (!ending?.index || continuesName(gap, word)) break;
    text = text.slice(0, ending.index) + mark;
  }
  // The question mark of "can you undo that?" belongs to "can you".
  return isFavour ? text.replace(/(?<=[^\s?]) ?\?+$/, '') : text;
}

/** "I would like to void 0001" and "mind voiding 0001?" are "void 0001". */
function withoutWish(text: string): string {
  const [, verb = '', object] = WISH.exec(text.replaceAll('’', "'")) ?? [];
  const task = TASKS.get(verb.toLowerCase());
  return task ? task + object : text;
}

/** @example readUtterance('hi, could you shwo 0012 please?').request // 'show 0012' */
export function readUtterance(typed: string): Utterance {
  const verbatim = mendVerb(withoutWish(withoutCourtesies(typed.trim())));
  return { typed, verbatim, request: spellOut(verbatim.replaceAll('’', "'")) };
}
