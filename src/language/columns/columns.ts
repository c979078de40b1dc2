/** Reads the headings and the words of a table, for bank statements and sheets of expenses alike. */
import { isCurrency } from '../../lib/money.ts';
import { fold, spaced } from '../../lib/text.ts';
import { HEADINGS } from './headings.ts';
import { VALUES } from './values.ts';

export type HeadingRole = keyof typeof HEADINGS;

const MAX_HEADING = 80;
/** These scripts put no space between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Katakana}\p{sc=Thai}]/u;

function sourceOf(phrase: string): string {
  const [, before, words = '', after] = /^([*^]?)(.*?)([*$]?)$/.exec(phrase) ?? [];
  const edge = (mark: string | undefined, tied: string): string =>
    mark === '^' || mark === '$' ? tied : mark || UNSPACED.test(words) ? '' : ' ';
  return edge(before, '^ ') + fold(words) + edge(after, ' $');
}

const patterns = new Map<string, RegExp>();

function patternOf(list: string): RegExp {
  const pattern = patterns.get(list) ?? new RegExp(list.split(/,\s+/).map(sourceOf).join('|'));
  patterns.set(list, pattern);
  return pattern;
}

const wordsOf = (heading: string): string => spaced(heading.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '));

/** All that a heading speaks of. `Foreign currency amount` has three roles, and the column's cells choose among them. */
export function rolesOf(heading: string): Set<HeadingRole> {
  const words = heading.length > MAX_HEADING ? '' : wordsOf(heading);
  return new Set((Object.keys(HEADINGS) as HeadingRole[]).filter((role) => patternOf(HEADINGS[role]).test(words)));
}

/** @example cellSays('pending', 'Umsatz vorgemerkt') */
export const cellSays = (meaning: keyof typeof VALUES, text: string): boolean =>
  patternOf(VALUES[meaning]).test(spaced(text));

export type MoneyDirection = 'out' | 'in';

/** The direction that a cell such as `DB`, `Haben` or `Income` names. */
export function flaggedDirection(text: string): MoneyDirection | null {
  if (text === '-' || text === '+') return text === '-' ? 'out' : 'in';
  const [isOut, isIn] = [cellSays('flagOut', text), cellSays('flagIn', text)];
  return isOut === isIn || text.length > 30 ? null : isOut ? 'out' : 'in';
}

/** The direction that a description's words suggest. "Fee refund" is money in. */
export const suggestedDirection = (text: string): MoneyDirection | null =>
  cellSays('receiving', text) ? 'in' : cellSays('spending', text) ? 'out' : null;

/** The code in a heading such as `Amount (EUR)`. In a heading of capitals, ALL or TOP is just a word. */
export function currencyCodeIn(heading: string): string | null {
  const codes = heading.match(/(?<![\p{L}\d])[A-Z]{3}(?![\p{L}\d])|(?<=[(_])[a-z]{3}(?=\)|$)/gu) ?? [];
  return codes.map((code) => code.toUpperCase()).find((code) => isCurrency(code) && !/ALL|TOP/.test(code)) ?? null;
}
