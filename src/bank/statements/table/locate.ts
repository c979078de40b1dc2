/** Finds the entries among a sheet's rows, and the headings above them if there are any. */
import { type HeadingRole, rolesOf } from '../../../language/columns/columns.ts';
import { cellText, type DayReader, isDay, isFigure, type TableLine } from './cells.ts';

/** How far down the headings may stand. */
const HEAD_ROWS = 100;
const MONEY: HeadingRole[] = ['amount', 'debit', 'credit'];

export interface LocatedTable {
  /** Empty where the file has none. */
  headings: string[];
  above: TableLine[];
  /** From the first row under the headings to the end of the sheet. */
  body: TableLine[];
  /** The rows of the body that have a day and a figure. */
  dated: TableLine[];
}

const widthOf = ({ cells }: TableLine): number => cells.findLastIndex((cell) => cell !== undefined) + 1;
const filledIn = ({ cells }: TableLine): number => cells.filter((cell) => cell !== undefined).length;

/** How many of its cells are known headings. It needs one for a day or for money, and no figures. */
function headingScore({ cells }: TableLine): number {
  if (cells.filter(isFigure).length > 1) return 0;
  const roles = cells.map((cell) => rolesOf(cellText(cell)));
  const has = (wanted: HeadingRole[]): number => Number(roles.some((set) => wanted.some((role) => set.has(role))));
  const essentials = has(['date']) + has(MONEY);
  const known = roles.filter(({ size }) => size).length;
  return essentials && known > 1 ? essentials * 3 + known : 0;
}

function commonest(numbers: number[]): number | undefined {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0];
}

/** Headings that repeat the table's in other places. The entries under them are laid out in another way. */
export function otherHeadingsIn({ headings, above, body }: LocatedTable): TableLine | undefined {
  const known = new Set(headings.filter(Boolean));
  return [...above, ...body].find(({ cells }) => {
    const repeated = cells.flatMap((cell, at) => (known.has(cellText(cell)) ? cellText(cell) === headings[at] : []));
    return repeated.length > 2 && repeated.includes(false);
  });
}

export function locateTable(rows: TableLine[], readDay: DayReader): LocatedTable | null {
  function isDated({ cells }: TableLine, dayColumn = -1): boolean {
    const days = cells.map((cell, at) => (at === dayColumn ? readDay(cell).some(Boolean) : isDay(cell, readDay)));
    return days.includes(true) && cells.some((cell, at) => !days[at] && isFigure(cell));
  }

  function under(start: number, headings: string[]): LocatedTable {
    const dayColumn = headings.findIndex((heading) => rolesOf(heading).has('date'));
    const body = rows.slice(start);
    return {
      headings,
      above: rows.slice(0, start - Number(headings.length > 0)),
      body,
      dated: body.filter((row) => isDated(row, dayColumn)),
    };
  }

  const known = rows.findIndex(({ isHeader }) => isHeader);
  if (known >= 0) return under(known + 1, Array.from(rows[known]?.cells ?? [], cellText));

  const candidates = rows
    .slice(0, HEAD_ROWS)
    .map((row, at) => ({ row, at, score: isDated(row) ? 0 : headingScore(row) }))
    .filter(({ score }) => score)
    .sort((a, b) => b.score - a.score);
  for (const { row, at } of candidates.slice(0, 3)) {
    const table = under(at + 1, Array.from(row.cells, cellText));
    const widest = table.dated.reduce((most, one) => Math.max(most, filledIn(one)), 0);
    if (widest && filledIn(row) * 2 > widest) return table;
  }

  // Headings in an unknown language, or none.
  const dated = rows.filter((row) => isDated(row));
  const width = commonest(dated.map(({ cells }) => cells.length)) ?? 0;
  const first = dated.find(({ cells }) => cells.length >= width - 1);
  if (!first) return null;
  let start = rows.indexOf(first);
  const dayColumn = first.cells.findIndex((cell) => isDay(cell, readDay));
  // An entry whose day or amount cannot be read is reported, and must not pass for a title.
  const isDamaged = ({ cells }: TableLine): boolean =>
    cells.length === width && (cells.some(isFigure) || isDay(cells[dayColumn], readDay));
  while (rows.slice(Math.max(start - 1, 0), start).some(isDamaged)) start--;
  const before = rows[start - 1];
  const isHeader = before && !before.cells.some(isFigure) && filledIn(before) >= Math.max(2, widthOf(first) * 0.7);
  return under(start, isHeader ? Array.from(before.cells, cellText) : []);
}
