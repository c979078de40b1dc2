/** A business prints its name first and largest, above its address, and often again in the footer or its web address. */
import { distance } from 'fastest-levenshtein';
import { median, type PageCell, type PageRow, textOf } from '../page.ts';
import { countLetters, type FindCues } from './cues.ts';
import { hasCue, isAddress, isCompany, isFiller, keyOf, looksLikeName, type Name, ownLetters, tidy } from './names.ts';

const HEAD_LINES = 10;

export interface LetterheadContext {
  findCues: FindCues;
  domains: string[];
  /** Cells that name the buyer. */
  excluded: Set<PageCell>;
  /** Rows that hold a price. The head ends at the first. */
  priced: Set<number>;
}

interface Line {
  name: string;
  row: number;
  /** Against the page's usual line. */
  size: number;
  confidence: number;
}

/** Each cell that could be a name, and on a scan the whole row too, since OCR tears wide print apart. */
function linesOf(rows: PageRow[], { excluded, priced }: LetterheadContext): Line[] {
  const usualHeight = median(rows.map(({ height }) => height));
  return rows.flatMap(({ cells: all, height }, row) => {
    const isLabel = ({ text }: PageCell, at: number): boolean =>
      text.endsWith(':') || /^: ?\w/.test(all[at + 1]?.text ?? '');
    const cells = all.filter(
      (cell, at) => cell.confidence > 0.3 && countLetters(cell.text) > 1 && !excluded.has(cell) && !isLabel(cell, at),
    );
    const isTorn =
      cells.length > 1 &&
      cells.every(({ text, confidence }) => confidence > 0.6 && confidence < 1 && !/\d|:/.test(text));
    const whole = {
      text: cells.map(({ text }) => text).join(' '),
      confidence: median(cells.map((cell) => cell.confidence)),
    };
    return (priced.has(row) ? [] : isTorn ? [whole, ...cells] : cells)
      .map(({ text, confidence }) => ({ name: tidy(text), row, size: height / usualHeight, confidence }))
      .filter(({ name }) => looksLikeName(name));
  });
}

const isGeneric = (name: string, findCues: FindCues): boolean =>
  /^the$/i.test(name) || ownLetters(name, ['company', 'trade'], findCues) <= 1;

/** A name runs over two lines when one of them is only "Restaurant" or "Ltd", or both are single large words. */
function joinStacked(lines: Line[], findCues: FindCues): Line[] {
  const isPlain = ({ name, confidence }: Line): boolean =>
    confidence > 0.5 && !isFiller(name, findCues) && !isAddress(name, findCues);
  const belong = (upper: Line, lower: Line): boolean =>
    isGeneric(upper.name, findCues) ||
    isGeneric(lower.name, findCues) ||
    (!isCompany(upper.name, findCues) &&
      (findCues(lower.name, ['company'])[0]?.start === 0 || /^[^(]*\)/.test(lower.name))) ||
    /\([^)]*$/.test(upper.name) ||
    [upper, lower].every(
      ({ name, size }) => !name.includes(' ') && name.length < 11 && size > 1.1 && Math.abs(size - upper.size) < 0.25,
    );
  const joined: (Line & { lastRow: number })[] = [];
  for (const line of lines) {
    const upper = joined.at(-1);
    if (
      upper?.lastRow === line.row - 1 &&
      line.row < HEAD_LINES &&
      isPlain(upper) &&
      isPlain(line) &&
      belong(upper, line)
    )
      Object.assign(upper, { name: `${upper.name} ${line.name}`, lastRow: line.row });
    else joined.push({ ...line, lastRow: line.row });
  }
  return joined;
}

/** What speaks for and against a line, wherever it stands. */
function meritOf({ name, size, confidence }: Line, pageKey: string, { findCues, domains }: LetterheadContext): number {
  const key = keyOf(name);
  const company = isCompany(name, findCues);
  const isOwn = (domain: string): boolean =>
    domain.includes(key) || key.includes(domain) || distance(key, domain) <= key.length / 5;
  const signs: [boolean, number][] = [
    [company, 3],
    [!company && hasCue(name, 'trade', findCues), 0.8],
    [key.length > 3 && domains.map(keyOf).some(isOwn), 2.5],
    [key.length > 3 && pageKey.split(key).length > 2, 1],
    [isGeneric(name, findCues), company ? -5 : -2],
    [isFiller(name, findCues), -6],
    [isAddress(name, findCues), company ? -1 : -4],
    [key.length <= 3, -1.5],
    [(!company && name.split(' ').length > 6) || /^\p{Ll}+ \p{Ll}/u.test(name), -2],
    [confidence < 0.9 && /^[\p{Ll}\d]/u.test(name), -1.5],
  ];
  const largeness = Math.max(-0.7, Math.min(1.5, 2 * (size - 1.1)));
  return signs.reduce(
    (sum, [holds, worth]) => sum + (holds ? worth : 0),
    largeness - 4 * Math.max(0, 0.85 - confidence),
  );
}

export function letterheadNames(rows: PageRow[], surroundings: LetterheadContext): Name[] {
  const { findCues, priced } = surroundings;
  const pageKey = keyOf(rows.map(textOf).join(''));
  const firstPriced = Math.min(...priced);
  const rivalRows = new Set<number>();
  return joinStacked(linesOf(rows, surroundings), findCues).flatMap((line) => {
    const { name, row, confidence } = line;
    const rank = rivalRows.size - Number(rivalRows.has(row));
    const inHead = rank < HEAD_LINES && row < firstPriced;
    if (!inHead && !isCompany(name, findCues)) return [];
    const merit = meritOf(line, pageKey, surroundings);
    if (confidence > 0.7 && (merit > -1 || isAddress(name, findCues))) rivalRows.add(row);
    const below = rows[row + 1];
    const position = inHead ? Math.max(0, 3.2 - 0.8 * rank) : -1;
    return { name, confidence, score: merit + position + (below && isAddress(textOf(below), findCues) ? 0.6 : 0) };
  });
}
