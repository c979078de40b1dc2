/** Telling a business's name from the addresses, titles and greetings around it. */
import { distance } from 'fastest-levenshtein';
import { fold } from '../../lib/text.ts';
import { vendorKeyOf } from '../../vendors/name.ts';
import type { PageCell } from '../page.ts';
import { type CueMatch, countLetters, type FindCues } from './cues.ts';
import { AMOUNT_CUES, type CueKind } from './lexicon.ts';

export interface Name {
  name: string;
  score: number;
  confidence: number;
  /** Something besides its place speaks for it: a label, a web address, a second print, or its contact lines. */
  backed: boolean;
  /** It may be a slogan beneath an illegible logo, a town beneath a street, or the tail of a longer name. */
  isSuspect?: boolean;
  cell: PageCell | undefined;
}

const LABELS = [
  ...AMOUNT_CUES,
  'buyer',
  'seller',
  'filler',
  'status',
  'column',
  'date',
  'issueDate',
  'dueDate',
  'otherDate',
  'document',
  'number',
  'name',
  'taxId',
  'contact',
] as const;

export const keyOf = (name: string): string => fold(name).replace(/[^\p{L}\p{N}]/gu, '');

/** Without the ornaments around it, and without a registration or branch number or an address after it. */
export function tidy(text: string): string {
  return text
    .replace(/\s*[({[][^)]*\d{3}.*$|\s*#\s*\d+.*$|\s+\d{5,}-?\w?(?: ?\(.*)?$|\s+[|·•●].*$|(?:,| [-–]) [^,]*\d.*$/, '')
    .replace(/^(?!\([^)]+\) )[^\p{L}\p{N}]+|[^\p{L}\p{N}.)!]+$/gu, '')
    .replace(/\s+/g, ' ')
    .slice(0, 120);
}

/** OCR takes an O for a nought, an l for a one, and a crease for a stroke. */
export const mendSpelling = (name: string): string =>
  name
    .replace(/[!|](?= \p{L})/gu, '')
    .replace(/(?<=[A-Z])0(?=[A-Z])/g, 'O')
    .replace(/(?<=[a-z])0(?=[a-z])/g, 'o')
    .replace(/(?<=[a-z])[1I](?=[a-z])/g, 'l');

export function looksLikeName(name: string): boolean {
  const letters = name.match(/\p{L}/gu)?.length ?? 0;
  const fewest = /\p{Ideographic}/u.test(name) || /^[A-Z&]+$/.test(name) ? 2 : 3;
  return (
    letters >= fewest && letters >= 0.55 * name.replace(/\s/g, '').length && !/www|https?:|@ ?\w+\.|@\w/i.test(name)
  );
}

const isWellSpelt = ({ errors, start, end }: CueMatch): boolean => errors < (end - start) / 6.5;

export function hasCue(text: string, kind: CueKind, findCues: FindCues): boolean {
  return findCues(text, [kind]).some(isWellSpelt);
}

/** How many of its letters belong to no cue of these kinds. */
export function ownLetters(text: string, kinds: readonly CueKind[], findCues: FindCues): number {
  const hits = findCues(text, kinds).filter(isWellSpelt);
  return countLetters(text) - hits.reduce((sum, { start, end }) => sum + end - start, 0);
}

/** A legal form of two letters counts only at either end. */
export function isCompany(name: string, findCues: FindCues): boolean {
  return findCues(name, ['company']).some(({ start, end, errors }) => {
    const isAtEnd = end === countLetters(name);
    return errors ? isAtEnd && end - start <= 6 : end - start > 2 || start === 0 || isAtEnd;
  });
}

export function isAddress(text: string, findCues: FindCues): boolean {
  const hasNumbers =
    /\d{5}|^\W*no\W*\d|^\S*\d\S*, |^\d+\W+\w+\W+\w|\d{3}\W+\d{3}|\p{L}\.? \d{1,3}\w?$|, ?[A-Z]{2}$/iu.test(text);
  const isTown =
    /^\p{L}[\p{L} .]+[., ] ?(?:A[BLZ]|BC|C[AT]|FL|GA|IL|M[ADINO]|N[CJVY]|O[HN]|PA|QC|T[NX]|UT|V[AT]|W[AI]|NSW|VIC|QLD)$|^(?:[A-Z]{1,2}[- ])?\d{4,6} \p{L}/u.test(
      text,
    );
  const isStreet = /\p{L}{4}(?:stra(?:ss|ß|B)e|straat|gatan?|gate|gade|veien|laan|gasse|platz)\b/iu.test(text);
  const isPlaced = ({ start, end }: CueMatch): boolean =>
    start === 0 || end === countLetters(text) || /[\d,]/.test(text);
  return (
    hasNumbers || isTown || isStreet || (hasCue(text, 'street', findCues) && findCues(text, ['street']).some(isPlaced))
  );
}

export const isLabel = (name: string, findCues: FindCues): boolean =>
  name.includes(':') || ownLetters(name, LABELS, findCues) <= Math.max(1, countLetters(name) / 5);

/** A title, a greeting or a label. In a name with a legal form, such a word is just a word. */
export function isFiller(name: string, findCues: FindCues): boolean {
  if (isLabel(name, findCues) || hasCue(name, 'greeting', findCues)) return true;
  const endsInLegalForm = findCues(name, ['company']).some(({ end, errors }) => !errors && end === countLetters(name));
  return hasCue(name, 'filler', findCues) && !endsInLegalForm;
}

/** Those that a vendor's stored key keeps. */
const MORE_LEGAL_FORMS = / (?:ab|as|a\/s|aps|oü|s\.?p\.?a|s\.?r\.?o|d\.?o\.?o|sp\.? z o\.? ?o|lda|eurl|gbr|ohg)\.?$/i;

/** The same but for a legal form, or a letter in ten that OCR got wrong. */
export function isSameName(one: string, other: string): boolean {
  const [a = '', b = ''] = [one, other].map((name) => vendorKeyOf(name.replace(MORE_LEGAL_FORMS, '')));
  return a !== '' && (keyOf(one) === keyOf(other) || distance(a, b) <= a.length / 10);
}

/** One business, named at more or less length or with OCR's errors. */
export function isRelatedName(one: string, other: string): boolean {
  const [short = '', long = ''] = [one, other].map(vendorKeyOf).sort((a, b) => a.length - b.length);
  const starts = long.slice(0, short.length);
  return (short.length > 2 && long.includes(short)) || distance(short, starts) <= short.length / 4;
}
