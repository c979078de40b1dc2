/** Who issued a paper: the names that might be, and whether one of them stands out. */
import { distance } from 'fastest-levenshtein';
import { domainsIn } from '../../vendors/marks.ts';
import { cellsOf, cellUnder, type PageCell, textOf } from '../page.ts';
import { afterLetters, countLetters } from './cues.ts';
import type { AmountLine } from './entries.ts';
import { letterheadNames } from './letterhead.ts';
import { isSheet, type Look } from './look.ts';
import { isFiller, isRelatedName, keyOf, looksLikeName, mendSpelling, type Name, tidy } from './names.ts';
import { addresseeCells, partyBlocks } from './parties.ts';

const LABELLED_SCORE = 10;
const SPELLED_SCORE = 7;
const GREETED_SCORE = 4.5;
const DOMAIN_SCORE = 2.5;
/** Below the first a line is no name, and below the second it is a guess. */
const LEAST_SCORE = 1.5;
const SURE_SCORE = 3.6;

export interface ChosenVendor {
  name: string;
  sure: boolean;
  /** Another look might read it better. */
  isFaint: boolean;
  cell: PageCell | undefined;
}

/** The names after "Welcome to" and the like: the rest of the cell, or the cell beneath. */
function greetedNames({ rows, findCues }: Look): Name[] {
  return rows.flatMap(({ cells }, row) =>
    cells.flatMap((greeting, at) => {
      const [hit] = findCues(greeting.text, ['greeting']);
      if (!hit || hit.start > 24 || hit.errors > 1) return [];
      const rest = afterLetters(greeting.text, hit.end).replace(/^ the$/i, '');
      const cell = countLetters(rest) ? greeting : (cellUnder(greeting, rows[row + 1]) ?? cells[at + 1]);
      const name = tidy((cell === greeting ? rest : (cell?.text ?? '')).replace(/!.*/, ''));
      if (!cell || !looksLikeName(name) || isFiller(name, findCues) || /^(?:us|our|your?)\b/i.test(name)) return [];
      // At the foot it only confirms the name at the head, which is mostly the fuller one.
      return { name, cell, confidence: cell.confidence, backed: true, score: GREETED_SCORE - (row > 8 ? 1.5 : 0) };
    }),
  );
}

/** A web address of initials stands for the name that they spell. */
function spelledOut({ rows }: Look, domain: string): Name[] {
  if (!/^[a-z]{4,6}$/.test(domain)) return [];
  const words = [...domain.toUpperCase()].map((initial) => `${initial}\\p{Ll}+`);
  const pattern = new RegExp(words.join(' (?:\\p{Ll}{2,3} |& )?'), 'u');
  return cellsOf(rows).flatMap((cell) => {
    const name = pattern.exec(cell.text)?.[0];
    return name ? { name, cell, confidence: cell.confidence, backed: true, score: SPELLED_SCORE } : [];
  });
}

/** The first label counts most: a later one may name a bank or an agent. */
export const labelledNames = (look: Look, party: 'seller' | 'buyer'): Name[] =>
  partyBlocks(look, party)
    .flatMap(({ name }) => name ?? [])
    .map(({ text, cell }, rank) => {
      const score = LABELLED_SCORE - (rank ? 5 : 0);
      return { name: text, cell, confidence: cell.confidence, backed: true, score };
    });

/** Best first. */
export function vendorCandidates(look: Look): Name[] {
  const { rows, entries, findCues } = look;
  const buyers = partyBlocks(look, 'buyer');
  const excluded = new Set([...buyers.flatMap(({ cells }) => cells), ...(isSheet(look) ? addresseeCells(look) : [])]);
  const domains = domainsIn(
    rows.map((row) => textOf({ ...row, cells: row.cells.filter((cell) => !excluded.has(cell)) })).join('\n'),
  );
  // A price that stands alone belongs to the name above it.
  const rowsOfItem = ({ row, label, role }: AmountLine): number[] =>
    role === 'other' && !/\p{L}{3}|\d{6}/u.test(label) ? [row - 1, row] : [row];
  // A bill prints what is due beside its letterhead.
  const isInHead = ({ role, row }: AmountLine): boolean => role === 'due' && row < rows.length / 3 && isSheet(look);
  const priced = new Set(entries.filter((entry) => entry.form === 'money' && !isInHead(entry)).flatMap(rowsOfItem));
  const isBuyer = ({ name }: Name): boolean => buyers.some((buyer) => keyOf(buyer.name?.text ?? '') === keyOf(name));
  const unlabelled = [
    ...greetedNames(look),
    ...domains.flatMap((domain) => spelledOut(look, domain)),
    ...letterheadNames(rows, { findCues, domains, excluded, priced }),
    ...domains.map((domain) => {
      const name = domain.replace(/^./, (letter) => letter.toUpperCase());
      return { name, score: DOMAIN_SCORE, confidence: 0.7, backed: false, cell: undefined };
    }),
  ];
  return [...labelledNames(look, 'seller'), ...unlabelled.filter((name) => !isBuyer(name))].sort(
    (a, b) => b.score - a.score,
  );
}

/**
 * Of several looks' spellings of one name, the most confident is taken. A till prints its own name first, but a sheet
 * may begin with its addressee, so there a name needs backing.
 */
export function chooseVendor(looks: Name[][], { onSheet }: { onSheet: boolean }): ChosenVendor | null {
  const isAlike = (a: string, b: string): boolean => distance(keyOf(a), keyOf(b)) <= keyOf(a).length / 4;
  const ranked = looks.flatMap((look) =>
    look.slice(0, 12).map((candidate) => {
      const echoes = looks.filter((other) => other.some(({ name }) => isAlike(candidate.name, name))).length;
      return { ...candidate, score: candidate.score + 0.7 * (echoes - 1) + candidate.confidence, echoes };
    }),
  );
  const [winner] = ranked.sort((a, b) => b.score - a.score);
  if (!winner || winner.score < LEAST_SCORE) return null;
  const { name, score, confidence, echoes, backed, cell } = winner;
  const rival = ranked.find((other) => !isRelatedName(other.name, name));
  const isFaint = score < SURE_SCORE || confidence < (echoes > 1 ? 0.5 : keyOf(name).length < 8 ? 0.75 : 0.65);
  const lead = score - (rival?.score ?? 0);
  const leads = onSheet && !backed ? lead > 2.5 && score > SURE_SCORE + 1.5 : lead > 0.5;
  return {
    name: confidence < 1 ? mendSpelling(name) : name,
    sure: leads && !isFaint && !winner.isSuspect,
    isFaint,
    cell,
  };
}
