import { distance } from 'fastest-levenshtein';
import { words } from '../span.ts';

const MAX_CHARACTERS = 500;
const SHORT_FORMS: Record<string, string> = {
  yr: 'year',
  yrs: 'years',
  mth: 'month',
  mths: 'months',
  wk: 'week',
  wks: 'weeks',
  qtr: 'quarter',
  amt: 'amount',
  bln: 'bulan',
  thn: 'tahun',
  taun: 'tahun',
  mgg: 'minggu',
  brp: 'berapa',
  brapa: 'berapa',
  yg: 'yang',
  dr: 'dari',
  dgn: 'dengan',
  utk: 'untuk',
  sy: 'saya',
  kalo: 'kalau',
  klo: 'kalau',
  gmn: 'gimana',
  abis: 'habis',
  udh: 'sudah',
  sdh: 'sudah',
  blm: 'belum',
  sampe: 'sampai',
};
// In lower case only: "Dr" and "YG" are parts of names.
const SHORT_FORM = new RegExp(words(Object.keys(SHORT_FORMS).join('|')).source, 'gu');
/** In "ada struk gak?" the negation only makes a question. */
const QUESTION_TAG = / (?:atau )?(?:tidak|n?gg?ak?|belum)(?= ?(?:ya|sih)?\??$)|(?<=^ada .*(?<!yang)) n?gg?ak?\b/gi;
/** After an amount in rupiah, "dong" is the Indonesian "please" and not the money of Vietnam. */
const PLEASE = /(?<=(?:rb|ribu|jt|juta|rp\.? ?[\d.,]+)) dong\b/gi;
const KEYWORDS = `invoice invoices receipt receipts document documents expense expenses spending average largest biggest
  vendors category categories january february september october november december yesterday groceries supplies
  pengeluaran dokumen kategori terbesar kemarin much many spend spent last month total year this show`.split(/\s+/);

/** One line of plain words. Quotes and wildcards mean nothing. */
export function tidy(text: string): string {
  return text
    .slice(0, MAX_CHARACTERS)
    .normalize('NFKC')
    .replace(/[’`]/g, "'")
    .replace(/[–—]/g, '-')
    .replace(/["“”*¦\s\p{Cc}]+/gu, ' ')
    .replace(/\bshell(?:ed)? out\b|\bend(?:ed)? up spending\b|\bthe damage\b/gi, 'spend')
    .replace(SHORT_FORM, (short) => SHORT_FORMS[short] ?? short)
    .replace(QUESTION_TAG, '')
    .replace(PLEASE, '')
    .trim();
}

function isSlipFor(keyword: string, word: string): boolean {
  const isShuffled = [...keyword].sort().join() === [...word].sort().join() && distance(keyword, word) === 2;
  // A short word is one letter away from many others, so only two letters that changed places count.
  return word[0] === keyword[0] && (isShuffled || (keyword.length >= 7 && distance(keyword, word) === 1));
}

/** Mends those of the words not understood that are a slip of the hand away from a word of questions. */
export function mended(text: string, strange: string[]): string {
  const suspects = new Set(strange.flatMap((phrase) => phrase.split(' ')));
  return text.replace(
    /\p{L}+/gu,
    (word) => (suspects.has(word) && KEYWORDS.find((keyword) => isSlipFor(keyword, word.toLowerCase()))) || word,
  );
}
