/** The blocks of a paper that a label gives to the seller or the buyer. */
import { cellUnder, type PageCell, type PageRow } from '../page.ts';
import { isSum } from './arithmetic.ts';
import { afterLetters, countLetters, type FindCues } from './cues.ts';
import type { Look } from './look.ts';
import { isAddress, isCompany, isLabel, looksLikeName, ownLetters, tidy } from './names.ts';

const BLOCK_ROWS = 5;
const ADDRESS_ROWS = 20;

export interface PartyBlock {
  /** Null when the block holds only numbers or an address. */
  name: { text: string; cell: PageCell } | null;
  cells: PageCell[];
}

const partyIn = (text: string, findCues: FindCues): boolean =>
  ownLetters(text, ['seller', 'buyer', 'name'], findCues) === 0;

/** The cells beneath a cell that start about where it does, each with its neighbour, down to the next party's label. */
function linesUnder(first: PageCell, below: PageRow[], { findCues, scanned }: Look): PageCell[][] {
  const lines: PageCell[][] = [];
  for (const { cells, height } of below.slice(0, scanned ? BLOCK_ROWS - 1 : BLOCK_ROWS)) {
    const at = cells.findIndex(({ left }) => left > first.left - height && left < first.left + 2 * height);
    const cell = cells[at];
    if (!cell) continue;
    if (countLetters(cell.text) > 1 && ownLetters(cell.text, ['seller', 'buyer'], findCues) === 0) break;
    const isCaption = cell.text.endsWith(':') || cells[at + 1]?.text.startsWith(':') || partyIn(cell.text, findCues);
    lines.push(cells.slice(at, at + (isCaption ? 2 : 1)));
  }
  return lines;
}

/** "Name: …" if there is such a line, or else the first line, or the second after a number. */
function nameIn(lines: PageCell[][], findCues: FindCues): PartyBlock['name'] {
  const isName = (text: string): boolean => looksLikeName(text) && !isLabel(text, findCues) && !/^[^(]*\)$/.test(text);
  for (const line of lines) {
    const [label = '', value = ''] = line
      .map(({ text }) => text)
      .join(':')
      .split(/\s*:[\s:]*/);
    const cell = line.at(-1);
    if (cell && countLetters(label) && ownLetters(label, ['name'], findCues) === 0 && isName(tidy(value)))
      return { text: tidy(value), cell };
  }
  const [cell] =
    lines
      .slice(0, 3)
      .find(([first, value]) => first && !value && !first.text.includes(':') && looksLikeName(tidy(first.text))) ?? [];
  const text = tidy(cell?.text ?? '');
  return cell && isName(text) && (cell === lines[0]?.[0] || !isAddress(text, findCues)) ? { text, cell } : null;
}

function blockAt(cell: PageCell, row: number, kind: 'seller' | 'buyer', look: Look): PartyBlock | null {
  const { rows, findCues } = look;
  const [label = '', ...after] = cell.text.split(':');
  const [hit] = findCues(label, [kind]);
  if (hit?.start !== 0 || hit.errors || ownLetters(afterLetters(label, hit.end), [kind, 'name'], findCues) > 0)
    return null;
  // Beneath the prices, "To" and "From" belong to a payment slip, and mean the opposite.
  if (hit.end <= 4 && look.entries.some((entry) => entry.row < row && isSum(entry) && entry.role !== 'due'))
    return null;
  const under = (first: PageCell): PageCell[][] => linesUnder(first, rows.slice(row + 1), look);
  const blockOf = (lines: PageCell[][]): PartyBlock => ({ name: nameIn(lines, findCues), cells: lines.flat() });
  const rest = after.join(':');
  if (/[\p{L}\d]/u.test(rest)) {
    const name = nameIn([[{ ...cell, text: rest }]], findCues);
    return (
      name && {
        name: { ...name, cell },
        cells: [
          cell,
          ...under(cell)
            .filter(([first]) => !first?.text.includes(':'))
            .slice(0, 2)
            .flat(),
        ],
      }
    );
  }
  const cells = rows[row]?.cells ?? [];
  const beside = cells[cells.indexOf(cell) + 1];
  const isValue =
    beside &&
    findCues(beside.text, ['seller', 'buyer', 'filler', 'date'])[0]?.start !== 0 &&
    !beside.text.endsWith(':');
  const below = cellUnder(cell, rows[row + 1]);
  const isListed = !below || isLabel(below.text, findCues) || beside?.text.startsWith(':');
  const isNear = beside && beside.left - cell.right < 8 * (rows[row]?.height ?? 0) && after.length > 0;
  return blockOf(
    isValue && (isListed || isNear) && looksLikeName(beside.text) ? [[beside], ...under(beside)] : under(cell),
  );
}

/** A letter's address has no label, but begins with "Mr" or the like. */
export function addresseeCells(look: Look): PageCell[] {
  const { rows, findCues } = look;
  return rows.slice(0, ADDRESS_ROWS).flatMap(({ cells }, row) =>
    cells.flatMap((cell) => {
      const [hit] = findCues(cell.text, ['salutation']);
      const isAddressed = hit?.start === 0 && !hit.errors && !isCompany(cell.text, findCues) && row > 0;
      return isAddressed ? [cell, ...linesUnder(cell, rows.slice(row + 1, row + 3), look).flat()] : [];
    }),
  );
}

export const partyBlocks = (look: Look, kind: 'seller' | 'buyer'): PartyBlock[] =>
  look.rows.flatMap(({ cells }, row) => cells.flatMap((cell) => blockAt(cell, row, kind, look) ?? []));
