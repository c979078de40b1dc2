/** A business prints its name first and largest, above its address, and often again in the footer or its web address. */

import { distance } from 'fastest-levenshtein';
import { vendorKeyOf } from '../../vendors/name.ts';
import { cellUnder, median, type PageCell, type PageRow, textOf } from '../page.ts';
import { scoreOf } from './arithmetic.ts';
import { countLetters, type FindCues } from './cues.ts';
import { usualHeight } from './look.ts';
import {
  hasCue,
  isAddress,
  isCompany,
  isFiller,
  isRelatedName,
  keyOf,
  looksLikeName,
  type Name,
  ownLetters,
  tidy,
} from './names.ts';

const HEAD_LINES = 10;
const CONTACT_LINES = 7;
const TOWN_AND_ZIP = /^[\p{L} .]+, ?[A-Z]{2},? ?\d{5}/u;
const CONTACT = /www\.|\w@\w|\+\d\d|\d{3}\W{1,2}\d{3}\W\d{4}/;
/** Name, street and town in one line, as above an envelope's window or in a footer. */
const SENDER_LINE = /^[^|·•●,]+(?:[|·•●,]| [-–] ).*\d.*(?:[|·•●,]| [-–] ).*\d{4}/;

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
  cell: PageCell;
}

/** "Acme Hosting Invoice" names Acme Hosting, and "Monthly Invoice" nobody. */
function withoutTitle(name: string, findCues: FindCues): string {
  const [, first = '', after = ''] = /^(\p{L}{7,}) [-–] (\p{L}.* .*)$/u.exec(name) ?? [];
  if (first && ownLetters(first, ['document'], findCues) === 0 && isCompany(after, findCues)) return after;
  const [, rest = '', last = ''] = /^(\S+ .*?\S)(?: -)? (\p{L}{7,})$/u.exec(name) ?? [];
  return last && ownLetters(last, ['document'], findCues) === 0 && !/\b(?:tax|gst|vat)\b| d[eiu]$/i.test(rest)
    ? rest
    : name;
}

/** Each cell that could be a name, and on a scan the whole row too, since OCR tears wide print apart. */
function linesOf(rows: PageRow[], { excluded, priced, findCues }: LetterheadContext): Line[] {
  const usual = usualHeight(rows);
  return rows.flatMap(({ cells: all, height }, row) => {
    const isCaption = ({ text }: PageCell, at: number): boolean =>
      /^[^:]{1,24}: ?(?:$|\S*\d)/.test(text) || /^: ?\w/.test(all[at + 1]?.text ?? '');
    const cells = all.filter(
      (cell, at) => cell.confidence > 0.3 && countLetters(cell.text) > 1 && !excluded.has(cell) && !isCaption(cell, at),
    );
    const isTorn =
      cells.length > 1 &&
      cells.every(({ text, confidence }) => confidence > 0.6 && confidence < 1 && !/\d|:/.test(text));
    const whole = cells.slice(0, Number(isTorn)).map((first) => ({
      ...first,
      text: cells.map(({ text }) => text).join(' '),
      confidence: median(cells.map((cell) => cell.confidence)),
    }));
    // The pieces of a torn address are no names either.
    const isPieces =
      all.length > 1 &&
      all.every((cell, at) => cell.confidence < 1 && cell.left - (all[at - 1]?.right ?? cell.left) < 2.5 * height);
    const isTornAddress =
      isPieces &&
      all.length > 2 &&
      /^\d{1,4}\w?$/.test(all.at(-1)?.text ?? '') &&
      isAddress(all.map(({ text }) => text).join(' '), findCues);
    return (priced.has(row) || isTornAddress ? [] : [...whole, ...cells])
      .map((cell) => {
        const size = (cell.confidence === 1 ? (cell.height ?? height) : height) / usual;
        return { name: withoutTitle(tidy(cell.text), findCues), row, size, confidence: cell.confidence, cell };
      })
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
      (findCues(lower.name, ['company'])[0]?.start === 0 || /^\(?[^(]*\)/.test(lower.name))) ||
    (/^[^(]*\)/.test(lower.name) && lower.confidence < 1) ||
    /\([^)]*$|(?:&| and| of| de)$/i.test(upper.name) ||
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
function meritOf({ name, size, confidence, cell }: Line, { findCues }: LetterheadContext): number {
  const company = isCompany(name, findCues);
  const signs: [boolean, number][] = [
    [company, 3],
    [!company && hasCue(name, 'trade', findCues), 0.8],
    [isGeneric(name, findCues), company ? -5 : -2],
    [isFiller(name, findCues), -6],
    [isAddress(name, findCues) || TOWN_AND_ZIP.test(cell.text), company ? -1 : -4],
    [!company && /^\p{L}+(?: \p{L}+)?, ?\p{L}/u.test(name), -1.5],
    [keyOf(name).length <= 3, -1.5],
    [(!company && name.split(' ').length > 6) || /^\p{Ll}+ \p{Ll}/u.test(name), -2],
    [name.split(' ').filter((word) => /^\p{Ll}/u.test(word)).length > 2, -3],
    [confidence < 0.9 && /^[\p{Ll}\d]/u.test(name), -1.5],
  ];
  const largeness = Math.max(-0.7, Math.min(1.5, 2 * (size - 1.1)));
  return scoreOf(signs, largeness - 4 * Math.max(0, 0.85 - confidence));
}

/** How much the rest of the page confirms a name. An addressee has no web address, and no telephone or tax id beneath it. */
function backingOf(
  { name, row, cell }: Line,
  rows: PageRow[],
  pageKey: string,
  { findCues, domains }: LetterheadContext,
): number {
  const key = vendorKeyOf(name);
  const isOwn = (domain: string): boolean =>
    domain.includes(key) || key.includes(domain) || distance(key, domain) <= key.length / 5;
  const near = [cell, ...rows.slice(row + 1, row + CONTACT_LINES).flatMap((below) => cellUnder(cell, below) ?? [])];
  const isContact = ({ text }: PageCell): boolean =>
    CONTACT.test(text) || findCues(text, ['contact', 'taxId']).some(({ errors }) => !errors);
  const signs: [boolean, number][] = [
    [key.length > 3 && domains.map(keyOf).some(isOwn), 2.5],
    [key.length > 3 && pageKey.split(key).length > 2, 1],
    [SENDER_LINE.test(cell.text) && cell.text.startsWith(name), 2],
    [near.some(isContact), isCompany(name, findCues) ? 0.5 : 0.1],
  ];
  return scoreOf(signs);
}

function isSuspect({ name, row, cell }: Line, rows: PageRow[], { findCues, excluded }: LetterheadContext): boolean {
  if (/^\(|^[^(]*\)/.test(name)) return true;
  // Of two firms side by side, either may be the buyer.
  if (isCompany(name, findCues))
    return (rows[row]?.cells ?? []).some(
      (other) =>
        other !== cell &&
        other.confidence === 1 &&
        !excluded.has(other) &&
        isCompany(other.text, findCues) &&
        !isRelatedName(tidy(other.text), name),
    );
  const above = rows.slice(Math.max(0, row - 2), row);
  const isLogo = ({ cells, height }: PageRow): boolean =>
    height > 1.3 * (rows[row]?.height ?? 0) &&
    cells.some(({ text, confidence }) => confidence < 0.8 && countLetters(text) > 1);
  return (
    above.some(isLogo) || above.some((line) => /\d/.test(textOf(line)) && hasCue(textOf(line), 'street', findCues))
  );
}

export function letterheadNames(rows: PageRow[], surroundings: LetterheadContext): Name[] {
  const { findCues, priced } = surroundings;
  const pageKey = keyOf(rows.map(textOf).join(''));
  const firstPriced = Math.min(...priced);
  const rivalRows = new Set<number>();
  return joinStacked(linesOf(rows, surroundings), findCues).flatMap((line) => {
    const { name, row, confidence, cell } = line;
    const rank = rivalRows.size - Number(rivalRows.has(row));
    const inHead = rank < HEAD_LINES && row < firstPriced;
    const isOwnSite = surroundings.domains.some(
      (domain) => domain.length > 3 && vendorKeyOf(name).startsWith(keyOf(domain)),
    );
    if (!inHead && !isOwnSite && !isCompany(name, findCues)) return [];
    const isPlace = isAddress(name, findCues) && !isCompany(name, findCues);
    const backing = isPlace ? 0 : backingOf(line, rows, pageKey, surroundings);
    const merit = meritOf(line, surroundings) + backing;
    if (confidence > 0.7 && (merit > -1 || isAddress(name, findCues))) rivalRows.add(row);
    if (isPlace && /\d/.test(cell.text)) return [];
    const isAboveAddress = isAddress(cellUnder(cell, rows[row + 1])?.text ?? '', findCues);
    const position = inHead ? Math.max(0, 3.2 - 0.8 * rank) : -1;
    const backed = backing > 0 || (line.size > 1.3 && rank < 2);
    const score = merit + position + (isAboveAddress ? 0.6 : 0);
    return { name, confidence, cell, backed, score, isSuspect: backing < 1 && isSuspect(line, rows, surroundings) };
  });
}
