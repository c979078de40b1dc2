/** Finds a vendor in the bank's garbled words for it: "SQ *BLUE BOTTLE COF 0412", "AMZN MKTP US*2K4". */
import { lists } from '../../language/vocabulary.ts';
import { fold } from '../../lib/text.ts';
import { nameWords } from '../../vendors/name.ts';
import type { BookedLine } from '../line.ts';

const PADDING = new Set(lists.bank.padding);
const TRADES = new Set(lists.bank.trades);
/** Fewer letters than this are in too many names. */
const TELLING_LETTERS = 4;
/** A name of this many letters is not the start of some other word, as Target is of "targeted". */
const OWN_LETTERS = 8;
const GLUED_LETTERS = 6;
const MAX_WORDS = 40;
/** Banks write Müller as MUELLER. */
const UMLAUT = /(?<=[aou])e/g;

/** `start`: the line opens with the name's first telling word, and goes on otherwise. */
export type Likeness = 'whole' | 'start' | 'word' | 'none';

export interface BankWords {
  all: string[];
  /** Those that may be part of a name. */
  naming: string[];
}

export interface VendorName {
  key: string;
  words: string[];
  /** Those that are not in many names. */
  telling: string[];
}

const isFiller = (word: string): boolean => PADDING.has(word) || TRADES.has(word);

const wordsIn = (text: string): string[] =>
  fold(text)
    .replace(/['’`]/g, '')
    .match(/\p{L}+|\p{N}+/gu) ?? [];

export function bankWordsOf({
  description,
  counterparty,
}: Pick<BookedLine, 'description' | 'counterparty'>): BankWords {
  const text = `${counterparty ?? ''} ${description}`;
  // A reference such as "2K4XY7" is no word, though it has letters.
  const plain = wordsIn(text.replace(/\b(?:[a-z]*\d+[a-z]+\d|[a-z]{1,3}\d{2})[a-z\d]*/gi, ' '));
  const naming = plain.filter((word) => /\p{L}{2}/u.test(word) && !PADDING.has(word));
  return { all: wordsIn(text).slice(0, MAX_WORDS), naming: naming.slice(0, MAX_WORDS) };
}

/** What stays the same from one line of a payee to the next. Empty when the line names nobody, as a cheque's does. */
export function payeeOf(line: Pick<BookedLine, 'description' | 'counterparty'>): string {
  const named = line.counterparty ? bankWordsOf({ description: '', counterparty: line.counterparty }).naming : [];
  const words = named.length ? named : bankWordsOf(line).naming;
  const telling = words.findIndex((word) => !TRADES.has(word));
  return words.slice(0, Math.max(telling, 0) + 2).join(' ');
}

export function vendorNameOf(name: string): VendorName {
  const all = nameWords(name);
  const words = wordsIn(all.filter((word) => word !== 'and').join(' '));
  const telling = words.filter((word) => !TRADES.has(word));
  return { key: all.join(''), words, telling: telling.length ? telling : words };
}

/** Banks shorten a name by its vowels first. */
const skeleton = (text: string): string =>
  (text.slice(0, 1) + text.slice(1).replace(/[aeiou]/g, '')).replace(/(.)\1+/g, '$1');

/** What a name and a line that holds it have in common, for an index. */
export const stemOf = (word: string): string => skeleton(word).slice(0, 2);

function isWithin(short: string, long: string): boolean {
  let at = 0;
  for (const letter of long) if (letter === short[at]) at += 1;
  return at === short.length;
}

/** Whether some words in a row are the name: whole, cut off, or without vowels. */
function spells(all: string[], { words }: VendorName): boolean {
  const name = words.join('');
  const firstLength = words[0]?.length ?? 0;
  const skeletons = words
    .map((_, count) => skeleton(words.slice(0, count + 1).join('')))
    .slice(words.length > 1 ? 1 : 0);
  return all.some((first, start) => {
    if (first[0] !== name[0]) return false;
    let run = '';
    for (const word of all.slice(start, start + words.length + 1)) {
      if (word !== 'and') run += word;
      if (run.replace(UMLAUT, '') === name.replace(UMLAUT, '')) return true;
      const rest = run.startsWith(name) ? run.slice(name.length) : '';
      if (rest && (name.length >= OWN_LETTERS || (name.length >= GLUED_LETTERS && isFiller(rest)))) return true;
      const isLongEnough = words.length > 1 ? run.length >= Math.max(7, firstLength + 2) : run.length >= 7;
      if (isLongEnough && name.startsWith(run)) return true;
      const bones = skeleton(run);
      if (bones.length >= TELLING_LETTERS && skeletons.includes(bones) && isWithin(run, name)) return true;
    }
    return false;
  });
}

export function likenessOf({ all, naming }: BankWords, name: VendorName): Likeness {
  if (spells(all, name)) return 'whole';
  const [first = ''] = name.telling;
  const [opening = '', next] = naming.filter((word) => !TRADES.has(word));
  const opens = spells([opening], { ...name, words: [first] });
  if (opens && name.telling.slice(1).every((word) => all.includes(word))) {
    // AMERICAN EXPRESS has all that tells of American Airlines, and another word in the place of the rest.
    const goesOnOtherwise = name.telling.length === 1 && name.words.at(-1) !== first && next !== undefined;
    return goesOnOtherwise && all[all.indexOf(opening) + 1] === next ? 'start' : 'whole';
  }
  if (opens ? first.length >= TELLING_LETTERS : first.length >= GLUED_LETTERS && opening.startsWith(first))
    return 'start';
  return name.telling.some((word) => word.length >= TELLING_LETTERS && naming.includes(word)) ? 'word' : 'none';
}
