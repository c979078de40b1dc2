import { distance } from 'fastest-levenshtein';
import { fold } from '../../lib/text.ts';
import { type Cell, median, type Row, textOf } from '../page.ts';
import { countLetters, type FindCues } from './cues.ts';
import type { Entry } from './entries.ts';
import type { CueKind } from './lexicon.ts';

const HEAD_ROWS = 12;

export interface VendorCandidate {
  name: string;
  score: number;
  confidence: number;
}

const keyOf = (name: string): string => fold(name).replace(/[^\p{L}\p{N}]/gu, '');

/** Without the ornaments around it, and without a registration or branch number. */
function tidy(text: string): string {
  return text
    .replace(/\s*[({[][^)]*\d{4}.*$|\s*#\s*\d+.*$|\s+\d{5,}-?\w?$|\s+[|·•].*$/, '')
    .replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}.)!]+$/gu, '')
    .replace(/\s+/g, ' ')
    .slice(0, 120);
}

/** What follows the first `count` letters of a text. */
const after = (text: string, count: number): string =>
  text.replace(new RegExp(String.raw`^(?:\P{L}*\p{L}){${count}}`, 'u'), '');

/** The value of a label that opens a cell: the rest of the cell, the next cell, or the cell beneath. */
function labelled(rows: Row[], kind: CueKind, findCues: FindCues): { cell: Cell; text: string; row: number }[] {
  return rows.flatMap(({ cells }, row) =>
    cells.flatMap((cell, at) => {
      const [hit] = findCues(cell.text, [kind]);
      if (hit?.start !== 0 || hit.errors > (kind === 'greeting' ? 2 : 0)) return [];
      const rest = after(cell.text, hit.end).replace(/^ name/i, '');
      if (countLetters(rest)) return kind === 'greeting' || /^\s*:/.test(rest) ? { cell, text: rest, row } : [];
      const beside = cells[at + 1];
      const below = rows[row + 1]?.cells.find(({ left, right }) => left < cell.right && right > cell.left);
      const isLabel = beside && findCues(beside.text, ['seller', 'buyer', 'filler', 'date'])[0]?.start === 0;
      const value =
        beside && !isLabel && (rest.includes(':') || beside.text.startsWith(':') || !below) ? beside : below;
      return value ? { cell: value, text: value.text, row: value === below ? row + 1 : row } : [];
    }),
  );
}

/** The names in the page's web and e-mail addresses. */
function domainsOf(text: string): string[] {
  const found = fold(text).matchAll(
    /(?:www[., ]{1,2}|@|https?:\/\/(?!www))([a-z][a-z\d-]{2,})[.,] ?[a-z]{2}|\b([a-z][a-z-]{3,})\.(?:com|de|nl|fr|co)\b/g,
  );
  return [...found]
    .map((match) => match[1] ?? match[2] ?? '')
    .filter((name) => !/mail|yahoo|outlook|facebook|twitter|instagram|example/.test(name));
}

function looksLikeName(name: string): boolean {
  const letters = name.match(/\p{L}/gu)?.length ?? 0;
  return (
    letters >= (/\p{Ideographic}/u.test(name) ? 2 : 3) &&
    letters >= 0.55 * name.replace(/\s/g, '').length &&
    !/www|https?:|@\w/i.test(name)
  );
}

/** The name is printed first and largest, above the address, and often again in the footer or the web address. */
export function vendorCandidates(rows: Row[], entries: Entry[], findCues: FindCues): VendorCandidate[] {
  const page = rows.map(textOf).join('\n');
  const [pageKey, domains] = [keyOf(page), domainsOf(page)];
  const usualHeight = median(rows.map(({ height }) => height));
  const buyers = labelled(rows, 'buyer', findCues).map(({ cell }) => cell);
  const pricedRows = new Set(entries.filter(({ form }) => form === 'money').map(({ row }) => row));
  const firstPriced = Math.min(...pricedRows);
  const has = (text: string, kind: CueKind): boolean =>
    findCues(text, [kind]).some(({ errors, start, end }) => errors < (end - start) / 5);
  const isAddress = (text: string): boolean =>
    /\d{5}|^\W*(?:no\W*)?\d+\W+\w+\W+\w|\d{3}\W+\d{3}|\p{L}\.? \d{1,3}\w?$/iu.test(text) || has(text, 'street');

  const candidates: VendorCandidate[] = [];
  let rank = 0;
  for (const [index, row] of rows.entries()) {
    const cells = row.cells.filter((cell) => cell.confidence > 0.3 && countLetters(cell.text) > 1);
    const isSpaced = cells.every(({ text, confidence }) => confidence < 1 && !/\d|:/.test(text));
    const parts =
      isSpaced && cells[0] && cells.length > 1
        ? [{ ...cells[0], text: cells.map(({ text }) => text).join(' ') }, ...cells]
        : cells;
    let counts = false;
    for (const cell of pricedRows.has(index) ? [] : parts) {
      const name = tidy(cell.text);
      if (!looksLikeName(name) || buyers.includes(cell)) continue;
      const isCompany = findCues(name, ['company']).some(
        ({ start, end, errors }) =>
          !errors &&
          end - start < countLetters(name) - 1 &&
          (end - start > 2 || start === 0 || end === countLetters(name)),
      );
      const inHead = rank < HEAD_ROWS && index < firstPriced;
      if (!inHead && !isCompany) continue;
      const key = keyOf(name);
      const isFiller =
        has(name, 'filler') || /:/.test(name) || findCues(name, ['buyer', 'seller'])[0]?.end === countLetters(name);
      const score =
        (inHead ? Math.max(0, 3 - 0.6 * rank) : -1) +
        Math.max(-1, Math.min(1.5, 2 * (row.height / usualHeight - 1))) +
        (isCompany ? 3 : has(name, 'trade') ? 0.8 : 0) +
        (key.length > 3 && domains.some((domain) => keyOf(domain).includes(key) || key.includes(keyOf(domain)))
          ? 2.5
          : 0) +
        (key.length > 3 && pageKey.split(key).length > 2 ? 1 : 0) +
        (isAddress(textOf(rows[index + 1] ?? row)) ? 0.7 : 0) -
        (isFiller ? 5 : 0) -
        (isAddress(name) ? (isCompany ? 1 : 4) : 0) -
        (key.length <= 3 ? 1.5 : 0) -
        (name.split(' ').length > 6 || /^\p{Ll}+ \p{Ll}/u.test(name) ? 2 : 0) -
        4 * Math.max(0, 0.85 - cell.confidence);
      candidates.push({ name, score, confidence: cell.confidence });
      counts ||= !isFiller && cell.confidence > 0.6 && key.length > 3;
    }
    if (counts) rank++;
  }

  const stated = (['seller', 'greeting'] as const).flatMap((kind) =>
    labelled(rows, kind, findCues).map(({ cell, text }) => ({
      name: tidy(text).replace(/[.!]$/, ''),
      score: kind === 'seller' ? 9 : 5,
      confidence: cell.confidence,
    })),
  );
  const fromWeb = domains.map((domain) => ({
    name: domain.replace(/^./, (letter) => letter.toUpperCase()),
    score: 2.5,
    confidence: 0.7,
  }));
  return [
    ...stated.filter(({ name }) => looksLikeName(name) && !has(name, 'filler') && !/^(us|our)\b/i.test(name)),
    ...candidates,
    ...fromWeb,
  ];
}

/** Of several looks' spellings of one name, the most confident is taken. */
export function chooseVendor(looks: VendorCandidate[][]): { name: string; sure: boolean } | null {
  const isAlike = (a: string, b: string): boolean => distance(keyOf(a), keyOf(b)) <= keyOf(a).length / 4;
  const ranked = looks.flat().map((candidate) => {
    const echoes = looks.filter((look) => look.some(({ name }) => isAlike(candidate.name, name))).length;
    return { ...candidate, score: candidate.score + 0.7 * (echoes - 1) + candidate.confidence, echoes };
  });
  const [winner] = ranked.sort((a, b) => b.score - a.score);
  if (!winner || winner.score < 1.5) return null;
  return { name: winner.name, sure: winner.score > 3 && (winner.confidence > 0.6 || winner.echoes > 1) };
}
