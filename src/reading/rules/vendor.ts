import { distance } from 'fastest-levenshtein';
import { fold } from '../../lib/text.ts';
import { cellUnder, type PageCell, type PageRow, textOf } from '../page.ts';
import { countLetters, type FindCues } from './cues.ts';
import type { AmountLine } from './entries.ts';
import { letterheadNames } from './letterhead.ts';
import type { CueKind } from './lexicon.ts';
import { isFiller, keyOf, looksLikeName, mendSpelling, type Name, tidy } from './names.ts';

const STATED_SCORES = { seller: 10, greeting: 5 };
const NOBODYS_DOMAIN = /mail|yahoo|outlook|facebook|twitter|instagram|example/;

/** What follows the first `count` letters of a text. */
const after = (text: string, count: number): string =>
  text.replace(new RegExp(String.raw`^(?:\P{L}*\p{L}){${count}}`, 'u'), '');

/** The value of each label of this kind: the rest of its cell, the next cell, or the cell beneath. */
function labelled(rows: PageRow[], kind: CueKind, findCues: FindCues): { cell: PageCell; text: string }[] {
  const isPhrase = kind === 'greeting';
  return rows.flatMap(({ cells }, row) =>
    cells.flatMap((cell, at) => {
      const [hit] = findCues(cell.text, [kind]);
      if (!hit || hit.start > (isPhrase ? 10 : 0) || hit.errors > (isPhrase ? 1 : 0)) return [];
      const rest = after(cell.text, hit.end).replace(/^ name/i, '');
      if (countLetters(rest)) return isPhrase || /^\s*:/.test(rest) ? { cell, text: rest } : [];
      const [beside, below] = [cells[at + 1], cellUnder(cell, rows[row + 1])];
      const isLabel = beside && findCues(beside.text, ['seller', 'buyer', 'filler', 'date'])[0]?.start === 0;
      const value = beside && !isLabel && (`${rest}${beside.text[0]}`.includes(':') || !below) ? beside : below;
      return value ? { cell: value, text: value.text } : [];
    }),
  );
}

/** A cell, and the next few that start exactly beneath it. */
function addressBlock(first: PageCell, rows: PageRow[]): PageCell[] {
  const at = rows.findIndex(({ cells }) => cells.includes(first));
  const below = rows
    .slice(at + 1, at + (first.confidence === 1 ? 5 : 3))
    .flatMap(({ cells, height }) => cells.filter(({ left }) => Math.abs(left - first.left) < height / 2));
  return [first, ...below];
}

/** The names in the page's web and e-mail addresses. */
function domainsOf(text: string): string[] {
  const address =
    /(?:www[., ]{1,2}|@ ?|https?:\/\/(?!www))([a-z][a-z\d-]{2,})[.,] ?[a-z]{2}|\b([a-z][a-z-]{3,})\.(?:com|de|nl|fr|co)\b/g;
  const names = [...fold(text).matchAll(address)].map((match) => match[1] ?? match[2] ?? '');
  return [...new Set(names)].filter((name) => !NOBODYS_DOMAIN.test(name));
}

export function vendorCandidates(rows: PageRow[], entries: AmountLine[], findCues: FindCues): Name[] {
  const domains = domainsOf(rows.map(textOf).join('\n'));
  const excluded = new Set(labelled(rows, 'buyer', findCues).flatMap(({ cell }) => addressBlock(cell, rows)));
  // A price that stands alone belongs to the name above it.
  const rowsOfItem = ({ row, label, role }: AmountLine): number[] =>
    role === 'other' && !/\p{L}{3}|\d{6}/u.test(label) ? [row - 1, row] : [row];
  const priced = new Set(entries.filter(({ form }) => form === 'money').flatMap(rowsOfItem));
  const stated = (['seller', 'greeting'] as const).flatMap((kind) =>
    labelled(rows, kind, findCues).map(({ cell: { confidence }, text }) => ({
      name: tidy(text).replace(/!$/, ''),
      score: STATED_SCORES[kind],
      confidence,
    })),
  );
  return [
    ...stated.filter(({ name }) => looksLikeName(name) && !isFiller(name, findCues) && !/^(us|our)\b/i.test(name)),
    ...letterheadNames(rows, { findCues, domains, excluded, priced }),
    ...domains.map((domain) => ({
      name: domain.replace(/^./, (letter) => letter.toUpperCase()),
      score: 2.5,
      confidence: 0.7,
    })),
  ];
}

/** Of several looks' spellings of one name, the most confident is taken. */
export function chooseVendor(looks: Name[][]): { name: string; sure: boolean } | null {
  const isAlike = (a: string, b: string): boolean => distance(keyOf(a), keyOf(b)) <= keyOf(a).length / 4;
  const ranked = looks.flat().map((candidate) => {
    const echoes = looks.filter((look) => look.some(({ name }) => isAlike(candidate.name, name))).length;
    return { ...candidate, score: candidate.score + 0.7 * (echoes - 1) + candidate.confidence, echoes };
  });
  const [winner] = ranked.sort((a, b) => b.score - a.score);
  if (!winner || winner.score < 1.5) return null;
  const { name, score, confidence, echoes } = winner;
  return { name: confidence < 1 ? mendSpelling(name) : name, sure: score > 3 && (confidence > 0.6 || echoes > 1) };
}
