import { anyOf } from '../patterns.ts';

const counting = (names: string, first: number, step = 1): [string, number][] =>
  names.split(' ').map((name, position) => [name, first + position * step]);

const VALUES = new Map([
  ...counting('one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen', 1),
  ...counting('sixteen seventeen eighteen nineteen', 16),
  ...counting('twenty thirty forty fifty sixty seventy eighty ninety', 20, 10),
  ...counting('satu dua tiga empat lima enam tujuh delapan sembilan sepuluh sebelas', 1),
  ...Object.entries({ seratus: 100, setengah: 0.5, half: 0.5, 'half a': 0.5, 'a couple of': 2, 'a couple': 2 }),
]);

/** Words that multiply all that stands before them. */
export const SCALES: Record<string, number> = {
  thousand: 1e3,
  grand: 1e3,
  ribu: 1e3,
  rebu: 1e3,
  lakh: 1e5,
  lakhs: 1e5,
  million: 1e6,
  juta: 1e6,
  crore: 1e7,
  miliar: 1e9,
  milyar: 1e9,
};

/** Words that are a whole sum by themselves, Jakarta's market slang among them. */
export const SUMS: Record<string, number> = {
  seribu: 1e3,
  sejuta: 1e6,
  fiver: 5,
  tenner: 10,
  seceng: 1e3,
  noceng: 2e3,
  goceng: 5e3,
  ceban: 1e4,
  noban: 2e4,
  goban: 5e4,
  gocap: 5e4,
};

const STARTER = anyOf([...VALUES.keys(), ...Object.keys(SUMS)]);
const MULTIPLIER = anyOf([...Object.keys(SCALES), 'hundred', 'ratus', 'puluh', 'belas']);

/** A number written out, in English or Indonesian. */
export const NUMBER_WORDS = `(?:${STARTER}|a(?= ${MULTIPLIER}))(?:(?:(?<=hundred|thousand) and)?[ -](?:${STARTER}|${MULTIPLIER})(?!\\p{L})){0,12}`;

/** "two hundred and five" is 205, "dua puluh lima ribu" is 25000, and "twelve fifty" is 12.5 as a price is said. */
export function valueOfWords(phrase: string): number {
  let [closed, group, last] = [0, 0, 0];
  const tokens = phrase.toLowerCase().split(/[ -]/);
  for (const [position, word] of tokens.entries()) {
    const [value, scale] = [VALUES.get(word), SCALES[word]];
    const startsCents = value !== undefined && value >= 10 && value < 100 && last > 0 && last < 100;
    if (startsCents) return closed + group + last + valueOfWords(tokens.slice(position).join(' ')) / 100;
    if (word === 'couple') last = 2;
    else if (value !== undefined) [group, last] = [group + last, value];
    else if (word === 'belas') [group, last] = [group + last + 10, 0];
    else if (word === 'puluh') [group, last] = [group + last * 10, 0];
    else if (word === 'ratus') [group, last] = [group + last * 100, 0];
    else if (word === 'hundred') [group, last] = [(group + last || 1) * 100, 0];
    else if (scale) [closed, group, last] = [closed + (group + last || 1) * scale, 0, 0];
    else closed += SUMS[word] ?? 0;
  }
  return closed + group + last;
}
