/** Whether a text shows a value that is known from elsewhere, in whatever way it is written. */

import { distance } from 'fastest-levenshtein';
import type { Day } from '../lib/dates.ts';
import { keyOf } from './rules/names.ts';

/** Whatever its marks: 1234.50 is printed as "1.234,50" or "1 234.5", and 45000.00 as "45.000". */
export function printsAmount(text: string, amount: string): boolean {
  const [whole = '', fraction = ''] = amount.replace('-', '').split('.');
  const cents = fraction.replace(/0+$/, '');
  const figure = `${whole.replace(/\B(?=\d{2,3})/g, "[.,'’ ]?")}${cents ? `[., ]{0,2}${cents}0*` : '(?:[.,] ?0+)?'}`;
  return new RegExp(`(?<!\\d[.,]?)${figure}(?![.,]?\\d)`).test(text);
}

/** Whether the longest word of a name is there, give or take OCR's errors. */
export function printsName(text: string, name: string): boolean {
  const [word = ''] = name
    .split(/\s+/)
    .map(keyOf)
    .sort((a, b) => b.length - a.length);
  const isAlike = (printed: string): boolean => distance(keyOf(printed), word) <= word.length / 4;
  return keyOf(text).includes(word) || text.split(/\s+/).some(isAlike);
}

export const printsNumber = (text: string, number: string): boolean => keyOf(text).includes(keyOf(number));

/** A month in words could be in any language, so the day and the year around it have to do. */
export function printsDay(text: string, day: Day): boolean {
  const [y, m, d] = day
    .split('-')
    .map((part, index) => (index ? `0?${Number(part)}` : `(${part.slice(0, 2)})?${part.slice(2)}`));
  const [gap, month] = ['[-./, ]{0,2}', '\\p{L}[\\p{L}. ]{2,16}'];
  const orders = [
    [d, m, y],
    [m, d, y],
    [y, m, d],
    [d, month, y],
    [month, `${d}\\p{L}{0,2}`, y],
  ];
  return new RegExp(`(?<!\\d)(${orders.map((parts) => parts.join(gap)).join('|')})(?!\\d)`, 'u').test(text);
}
