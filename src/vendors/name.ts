import { distance } from 'fastest-levenshtein';
import { fold } from '../lib/text.ts';

const LEADING_FORMS = new Set('the pt cv ud'.split(' '));
const TRAILING_FORMS = new Set(
  `inc incorporated corp corporation co company ltd limited llc llp lp plc pty pte pvt gmbh mbh ag kg ug sa sas sarl srl
   sl bv nv oy ltda sdn bhd berhad tbk persero pt cv and`.split(/\s+/),
);
const BRANCH_NUMBER = /(?<=\S)\s*(?:\b(?:store|branch|outlet)\s*(?:#|no\.?)?|#)\s*\d+\s*$/;

/** The words that tell one vendor from another: no case, accents, punctuation, legal form or branch number. */
export function nameWords(name: string): string[] {
  const plain = fold(name)
    .replace(BRANCH_NUMBER, '')
    .replace(/\.com\b/, ' ')
    .replace(/&/g, ' and ');
  const words = plain.replace(/(?<=\b\p{L})\.|['’`]/gu, '').match(/[\p{L}\p{N}]+/gu) ?? [plain.trim()];
  while (words.length > 1 && TRAILING_FORMS.has(words.at(-1) ?? '')) words.pop();
  while (words.length > 1 && LEADING_FORMS.has(words[0] ?? '')) words.shift();
  return words;
}

/** "ACME Corp.", "Acme, Inc" and "PT Acme Tbk" have one key. A name that differs by a letter has another. */
export const vendorKeyOf = (name: string): string => nameWords(name).join('');

/** Close enough to be a slip of the hand. It only ever supports a person's word or a suggestion, never a merge. */
export function isNearSpelling(one: string, other: string): boolean {
  const [a, b] = [vendorKeyOf(one), vendorKeyOf(other)];
  return distance(a, b) <= Math.floor(Math.max(a.length, b.length) / 4);
}
