import { distance } from 'fastest-levenshtein';
import { fold } from '../../lib/text.ts';
import { cellUnder, type PageCell, textOf } from '../page.ts';
import { afterLetters, countLetters } from './cues.ts';
import type { AmountLine } from './entries.ts';
import { letterheadNames } from './letterhead.ts';
import type { Look } from './look.ts';
import { isFiller, keyOf, looksLikeName, mendSpelling, type Name, tidy } from './names.ts';
import { partyBlocks } from './parties.ts';

const STATED_SCORES = { seller: 10, greeting: 5 };
const NOBODYS_DOMAIN = /mail|yahoo|outlook|facebook|twitter|instagram|example/;

/** The names after "Welcome to" and the like: the rest of the cell, or the cell beneath. */
function greeted({ rows, findCues }: Look): { cell: PageCell; text: string }[] {
  return rows.flatMap(({ cells }, row) =>
    cells.flatMap((cell, at) => {
      const [hit] = findCues(cell.text, ['greeting']);
      if (!hit || hit.start > 10 || hit.errors > 1) return [];
      const rest = afterLetters(cell.text, hit.end);
      if (countLetters(rest)) return { cell, text: rest };
      const value = cellUnder(cell, rows[row + 1]) ?? cells[at + 1];
      return value ? { cell: value, text: value.text } : [];
    }),
  );
}

/** The names in the page's web and e-mail addresses. */
function domainsOf(text: string): string[] {
  const address =
    /(?:www[., ]{1,2}|@ ?|https?:\/\/(?!www))([a-z][a-z\d-]{2,})[.,] ?[a-z]{2}|\b([a-z][a-z-]{3,})\.(?:com|de|nl|fr|co)\b/g;
  const names = [...fold(text).matchAll(address)].map((match) => match[1] ?? match[2] ?? '');
  return [...new Set(names)].filter((name) => !NOBODYS_DOMAIN.test(name));
}

export function vendorCandidates(look: Look): Name[] {
  const { rows, entries, findCues } = look;
  const domains = domainsOf(rows.map(textOf).join('\n'));
  const excluded = new Set(partyBlocks(look, 'buyer').flatMap(({ cells }) => cells));
  // A price that stands alone belongs to the name above it.
  const rowsOfItem = ({ row, label, role }: AmountLine): number[] =>
    role === 'other' && !/\p{L}{3}|\d{6}/u.test(label) ? [row - 1, row] : [row];
  const priced = new Set(entries.filter(({ form }) => form === 'money').flatMap(rowsOfItem));
  const stated = (['seller', 'greeting'] as const).flatMap((kind) =>
    (kind === 'greeting' ? greeted(look) : partyBlocks(look, kind).flatMap(({ name }) => name ?? [])).map(
      ({ cell: { confidence }, text }) => ({
        name: tidy(text).replace(/!$/, ''),
        score: STATED_SCORES[kind],
        confidence,
      }),
    ),
  );
  return [
    ...stated.filter(({ name }) => looksLikeName(name) && !isFiller(name, findCues) && !/^(us|our)\b/i.test(name)),
    ...letterheadNames(rows, { findCues, domains, excluded, priced }),
    ...domains.map((domain) => ({
      name: domain.replace(/^./, (letter) => letter.toUpperCase()),
      score: 2.5,
      confidence: 0.7,
    })),
  ].sort((a, b) => b.score - a.score);
}

/** On a paper that the office issued, the other party is the buyer. */
export const customerCandidates = (look: Look): Name[] =>
  partyBlocks(look, 'buyer').flatMap(({ name }) =>
    name ? { name: name.text, score: STATED_SCORES.seller, confidence: name.cell.confidence } : [],
  );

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
