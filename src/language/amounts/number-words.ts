import { anyOf } from '../patterns.ts';
import { lists, meaningsOf, patterns } from '../vocabulary.ts';

const said = lists.amounts;

/** What each word of a table is worth. */
export const valuesOf = (table: Record<string, string[]>): Map<string, number> =>
  new Map([...meaningsOf(table)].map(([word, value]) => [word, Number(value)]));

const VALUES = valuesOf(said.numbers);
export const SCALES = valuesOf(said.scales);
export const SUMS = valuesOf(said.sums);

const STARTER = anyOf([...VALUES.keys(), ...SUMS.keys()]);
const MULTIPLIER = anyOf([...SCALES.keys(), ...said.hundred, ...said.timesHundred, ...said.timesTen, ...said.plusTen]);
const { one, insideNumber } = patterns.amounts;

/** A number written out. */
export const NUMBER_WORDS = `(?:${STARTER}|${one}(?= ${MULTIPLIER}))(?:${insideNumber}?[ -](?:${STARTER}|${MULTIPLIER})(?!\\p{L})){0,12}`;

/** "two hundred and five" is 205, "dua puluh lima ribu" is 25000, and "twelve fifty" is 12.5 as a price is said. */
export function valueOfWords(phrase: string): number {
  let [closed, group, last] = [0, 0, 0];
  const tokens = phrase.toLowerCase().split(/[ -]/);
  for (const [position, word] of tokens.entries()) {
    const [value, scale] = [VALUES.get(word), SCALES.get(word)];
    const startsCents = value !== undefined && value >= 10 && value < 100 && last > 0 && last < 100;
    if (startsCents) return closed + group + last + valueOfWords(tokens.slice(position).join(' ')) / 100;
    if (said.pair.includes(word)) last = 2;
    else if (value !== undefined) [group, last] = [group + last, value];
    else if (said.plusTen.includes(word)) [group, last] = [group + last + 10, 0];
    else if (said.timesTen.includes(word)) [group, last] = [group + last * 10, 0];
    else if (said.timesHundred.includes(word)) [group, last] = [group + last * 100, 0];
    else if (said.hundred.includes(word)) [group, last] = [(group + last || 1) * 100, 0];
    else if (scale) [closed, group, last] = [closed + (group + last || 1) * scale, 0, 0];
    else closed += SUMS.get(word) ?? 0;
  }
  return closed + group + last;
}

/** How many days or weeks: digits, words, or an article. */
export const COUNT = `(?<count>\\d{1,3}|${patterns.common.article}|${NUMBER_WORDS})`;
export const countOf = (count = ''): number => Number(count) || valueOfWords(count) || 1;
