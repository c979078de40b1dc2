import { spellOut } from '../spelling.ts';

const MAX_CHARACTERS = 500;

/** In "ada struk gak?" the negation only makes a question. */
const QUESTION_TAG = / (?:atau )?(?:tidak|n?gg?ak?|belum)(?= ?(?:ya|sih)?\??$)|(?<=^ada .*(?<!yang)) n?gg?ak?\b/gi;
/** After an amount in rupiah, "dong" is the Indonesian "please" and not the money of Vietnam. */
const PLEASE = /(?<=(?:rb|ribu|jt|juta|rp\.? ?[\d.,]+)) dong\b/gi;

/** One line of plain words. Quotes and wildcards mean nothing. */
export function tidyQuestion(text: string): string {
  const line = text
    .slice(0, MAX_CHARACTERS)
    .normalize('NFKC')
    .replace(/[’`]/g, "'")
    .replace(/[–—]/g, '-')
    .replace(/["“”*¦\s\p{Cc}]+/gu, ' ')
    .replace(/\bshell(?:ed)? out\b|\bend(?:ed)? up spending\b|\bthe damage\b/gi, 'spend');
  return spellOut(line).replace(QUESTION_TAG, '').replace(PLEASE, '').trim();
}
