const PLAIN_ASCII = /^[ -~]*$/;

/** Lower case without accents, for comparing what people type. */
export function fold(text: string): string {
  return (PLAIN_ASCII.test(text) ? text : text.normalize('NFKD').replace(/\p{M}/gu, '')).toLowerCase();
}

/** Latin letters that Unicode does not split into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = { Æ: 'AE', Ð: 'D', Đ: 'D', Ħ: 'H', Ł: 'L', Ø: 'O', Œ: 'OE', Þ: 'TH' };

/** Upper-case Latin letters and digits alone: what a part of a call code may hold. */
export function codePart(text: string): string {
  return fold(text)
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, (letter) => PLAIN_LETTERS[letter] ?? '');
}

export function shorten(text: string, maxCharacters: number): string {
  const characters = [...text];
  return characters.length > maxCharacters ? `${characters.slice(0, maxCharacters - 1).join('')}…` : text;
}

/** Folded words with a space on each side, so that `includes` finds only whole ones. */
export const spaced = (text: string): string =>
  ` ${fold(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()} `;

/** `cues.filter(mentions(text))` keeps the cues that the text holds as whole words, whatever the case and accents. */
export function mentions(text: string): (phrase: string) => boolean {
  const words = spaced(text);
  return (phrase) => words.includes(spaced(phrase));
}
