/** Telling a business's name from the addresses, titles and greetings around it. */
import { fold } from '../../lib/text.ts';
import { type CueMatch, countLetters, type FindCues } from './cues.ts';
import { AMOUNT_CUES, type CueKind } from './lexicon.ts';

export interface Name {
  name: string;
  score: number;
  confidence: number;
}

const LABELS = [...AMOUNT_CUES, 'buyer', 'seller', 'filler', 'column', 'date', 'otherDate', 'document'] as const;

export const keyOf = (name: string): string => fold(name).replace(/[^\p{L}\p{N}]/gu, '');

/** Without the ornaments around it, and without a registration or branch number or an address after it. */
export function tidy(text: string): string {
  return text
    .replace(/\s*[({[][^)]*\d{3}.*$|\s*#\s*\d+.*$|\s+\d{5,}-?\w?(?: ?\(.*)?$|\s+[|·•].*$|(?:,| -) [^,]*\d.*$/, '')
    .replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}.)!]+$/gu, '')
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

export function hasCue(text: string, kind: CueKind, findCues: FindCues): boolean {
  return findCues(text, [kind]).some(({ errors, start, end }) => errors < (end - start) / 6.5);
}

/** How many of its letters belong to no cue of these kinds. */
export function ownLetters(text: string, kinds: readonly CueKind[], findCues: FindCues): number {
  const hits = findCues(text, kinds).filter(({ errors, start, end }) => errors < (end - start) / 6.5);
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
  const hasNumbers = /\d{5}|^\W*no\W*\d|^\d+\W+\w+\W+\w|\d{3}\W+\d{3}|\p{L}\.? \d{1,3}\w?$|, ?[A-Z]{2}$/iu.test(text);
  const isPlaced = ({ start, end }: CueMatch): boolean =>
    start === 0 || end === countLetters(text) || /[\d,]/.test(text);
  return hasNumbers || (hasCue(text, 'street', findCues) && findCues(text, ['street']).some(isPlaced));
}

/** A title, a greeting or a label. */
export function isFiller(name: string, findCues: FindCues): boolean {
  const isLabel = ownLetters(name, LABELS, findCues) <= Math.max(1, countLetters(name) / 5);
  return isLabel || name.includes(':') || hasCue(name, 'filler', findCues) || hasCue(name, 'greeting', findCues);
}
