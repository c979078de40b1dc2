/** Turns the text layer of a PDF statement into a table: a day, a direction, the words, and a column for each run of figures. */
import { cellSays, flaggedDirection, rolesOf } from '../../../language/columns/columns.ts';
import { openPdf } from '../../../reading/files/pdf.ts';
import { type PageCell, type PageRow, textOf } from '../../../reading/page.ts';
import type { StatementHints } from '../statement.ts';
import { createDayReader, type DayReader, isFigure, type TableLine } from '../table/cells.ts';
import { lastDayIn } from '../table/summary.ts';

/** With cents or with marks between thousands, so that no reference passes for money. */
const MONEY = /\d[.,]\d{2,3}(?!\d|[./-]\d)/;
const MARK = /^(?:DB|DR|CR|[DCSHK+-])$/;
/** The figures of one column end within this many letter heights of each other. */
const COLUMN_DRIFT = 2.5;

interface PrintedRow {
  row: PageRow;
  line: number;
  day?: string;
  words: string;
  /** Where the words begin. */
  left: number;
  figures: PageCell[];
}

export async function pdfRows(bytes: Uint8Array): Promise<PageRow[]> {
  const { pages = [], close } = await openPdf(bytes);
  try {
    return (await Promise.all(pages.map((page) => page.rows()))).flat();
  } finally {
    await close?.();
  }
}

/** A line that was set with spaces is one cell. Its letters are taken to be equally wide. */
function partsOf(cell: PageCell): PageCell[] {
  const width = (cell.right - cell.left) / cell.text.length;
  return [...cell.text.matchAll(/\S+(?: \S+)*/g)].map(({ 0: text, index }) => ({
    ...cell,
    text,
    left: cell.left + index * width,
    right: cell.left + (index + text.length) * width,
  }));
}

function leadingDay(words: string[], readDay: DayReader): string[] {
  const length = [3, 2, 1].find((count) => {
    const text = words.slice(0, count).join(' ');
    return (
      count <= words.length && /\D/.test(text) && (count === 1 || /\p{L}/u.test(text)) && readDay(text).some(Boolean)
    );
  });
  return words.splice(0, length ?? 0);
}

function takeApart(row: PageRow, index: number, readDay: DayReader): PrintedRow {
  const cells = row.cells.flatMap(partsOf);
  const figures: PageCell[] = [];
  for (let last = cells.at(-1); last; last = cells.at(-1)) {
    const mark = MARK.test(last.text) ? ` ${last.text}` : '';
    const cell = mark ? cells.at(-2) : last;
    const [, words = '', tail = ''] = /^(?:(.*\p{L}.*?) )??(\S+(?: (?:DB|DR|CR))?)$/u.exec(cell?.text ?? '') ?? [];
    const text = isFigure(cell?.text) ? (cell?.text ?? '') : tail;
    if (
      !cell ||
      !MONEY.test(text) ||
      !isFigure(text) ||
      (cells.length === 1 && text === cell.text && readDay(text).some(Boolean))
    )
      break;
    cells.length -= mark ? 2 : 1;
    figures.unshift({ ...cell, text: text + mark.replace(/ (?=[+-])/, '') });
    if (text !== cell.text) cells.push({ ...cell, text: words });
  }
  const words = cells.flatMap(({ text }) => text.split(' '));
  const day = leadingDay(words, readDay).join(' ') || undefined;
  if (day) leadingDay(words, readDay);
  const left = cells.find(({ text }) => text.includes(words[0] ?? ''))?.left ?? 0;
  return { row, line: index + 1, day, words: words.join(' '), left, figures };
}

/** Where each column of figures ends, from left to right. */
function columnEdges(rows: PrintedRow[]): { from: number; to: number }[] {
  const ends = rows.flatMap(({ figures, row }) =>
    figures.map(({ right }) => ({ right, drift: row.height * COLUMN_DRIFT })),
  );
  const edges: { from: number; to: number }[] = [];
  for (const { right, drift } of ends.sort((a, b) => a.right - b.right)) {
    const last = edges.at(-1);
    if (last && right - last.to < drift) last.to = right;
    else edges.push({ from: right, to: right });
  }
  return edges;
}

const isHeader = ({ row, figures }: PrintedRow): boolean => {
  const roles = rolesOf(textOf(row).slice(0, 80));
  return !figures.length && row.cells.flatMap(partsOf).length > 2 && roles.has('date') && !/\d/.test(textOf(row));
};

const isBalance = ({ words }: PrintedRow): boolean => cellSays('opening', words) || cellSays('closing', words);

/** Those with a day and a figure, and those whose words stand right under such a row's. */
function entryRowsOf(rows: PrintedRow[]): Set<PrintedRow> {
  const entries = new Set<PrintedRow>();
  let open: PrintedRow | undefined;
  for (const row of rows.filter((one) => !isHeader(one))) {
    const isUnder = open && !row.day && Math.abs(row.left - open.left) < row.row.height * 2;
    if (isBalance(row)) open = undefined;
    else if (row.day && row.words) open = row;
    else if (!isUnder) open = undefined;
    if (open) entries.add(row);
  }
  return entries;
}

/** Some statements list deposits and withdrawals apart. Gives each row the direction of the title above it. */
function sectionsOf(rows: PrintedRow[], entries: Set<PrintedRow>): (string | undefined)[] {
  let section: string | undefined;
  const sections = rows.map((row) => {
    if (entries.has(row)) return row.figures.length ? section : undefined;
    const isTitle = !row.figures.length && !isHeader(row) && row.words.length < 50;
    const direction = isTitle && flaggedDirection(row.words.split(' ').slice(0, 3).join(' ').replace(/s\b/gi, ''));
    if (direction) section = direction === 'out' ? 'debit' : 'credit';
    return undefined;
  });
  // A title holds until the next, so one alone may have ended unseen. Printed signs say more than any.
  const isSigned = [...entries].some(({ figures }) => figures.some(({ text }) => /[-(]|CR|DB|DR/.test(text)));
  return isSigned || !sections.includes('debit') || !sections.includes('credit') ? [] : sections;
}

export function tableLinesOf(pageRows: PageRow[], { locale }: StatementHints): TableLine[] {
  const plain = pageRows.map((row, index) => ({
    line: index + 1,
    cells: row.cells.flatMap(partsOf).map(({ text }) => text),
  }));
  const readDay = createDayReader(locale, lastDayIn(plain, locale));
  const rows = pageRows.map((row, index) => takeApart(row, index, readDay));
  const entries = entryRowsOf(rows);
  const first = [...entries].find(({ figures }) => figures.length);
  if (!first) return [];
  const start = [...entries].findLast(({ day, line }) => day && line <= first.line) ?? first;
  const edges = columnEdges([...entries]);
  const distanceTo = ({ from, to }: (typeof edges)[number], right: number): number =>
    Math.max(from - right, right - to, 0);
  const placeOf = (right: number): number => {
    const distances = edges.map((edge) => distanceTo(edge, right));
    return distances.indexOf(Math.min(...distances));
  };

  const titles = rows.slice(0, start.line).findLast(isHeader)?.row.cells.flatMap(partsOf) ?? [];
  const headings = edges.map((edge, at) => {
    const near = titles.filter(
      ({ right }) => placeOf(right) === at && distanceTo(edge, right) < first.row.height * 2 * COLUMN_DRIFT,
    );
    return near.find(({ text }) => !rolesOf(text).has('date') && !rolesOf(text).has('description'))?.text;
  });
  const sections = sectionsOf(rows, entries);
  const body = rows.slice(start.line - 1).flatMap((row): TableLine[] => {
    const { line, day, words, figures } = row;
    if (isBalance(row)) return [{ line, cells: [words, ...figures.map(({ text }) => text)] }];
    const placed = edges.map((_, at) => figures.findLast(({ right }) => placeOf(right) === at)?.text);
    return entries.has(row) ? [{ line, cells: [day, sections[line - 1], words || undefined, ...placed] }] : [];
  });
  const header = { line: start.line, cells: ['Date', 'Type', 'Description', ...headings], isHeader: true };
  return [...plain.slice(0, start.line - 1), header, ...body];
}
