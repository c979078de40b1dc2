/** What each column holds, by its heading and by its cells. */
import { cellSays, flaggedDirection, type HeadingRole, rolesOf } from '../../../language/columns/columns.ts';
import { type Phrase, phrase, verbatim } from '../../../lib/localizer.ts';
import { isCurrency } from '../../../lib/money.ts';
import { shorten } from '../../../lib/text.ts';
import { cellText, type DayReader, isDay, isFigure, type TableCell } from './cells.ts';
import type { LocatedTable } from './locate.ts';

export interface TableColumn {
  at: number;
  heading: string;
  /** Its name in a layout: the heading, or else its place and the table's width, as in `3/7`. */
  key: string;
  label: Phrase;
  roles: Set<HeadingRole>;
  holds: 'days' | 'figures' | 'currencies' | 'text' | 'nothing';
  /** The filled cells of the dated rows. */
  texts: string[];
}

const SAMPLE_ROWS = 2000;

export const hasRole = ({ roles }: TableColumn, ...wanted: HeadingRole[]): boolean =>
  wanted.some((role) => roles.has(role));

export const shareOf = <T>(items: T[], test: (item: T) => unknown): number =>
  items.length ? items.filter(test).length / items.length : 0;

/** Banks fill an empty cell with a dash. */
export const isBlank = (cell: TableCell): boolean => /^(?:[-–—]*|n\/?a|null)$/i.test(cellText(cell));

export function columnsOf({ headings, body, dated }: LocatedTable, readDay: DayReader): TableColumn[] {
  const sample = dated.slice(0, SAMPLE_ROWS);
  const width = Math.max(headings.length, ...sample.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, at) => {
    const heading = headings[at] ?? '';
    const roles = rolesOf(heading);
    const own = sample.map((row) => row.cells[at]).filter((cell) => !isBlank(cell));
    // Where a day is printed once, a column may be filled only in rows that have none.
    const cells = own.length ? own : body.map((row) => row.cells[at]).filter(isFigure);
    const texts = cells.map(cellText);
    const isDayCell = (cell: TableCell): boolean =>
      roles.has('date') ? readDay(cell).some(Boolean) : isDay(cell, readDay);
    const isMoney =
      (['amount', 'debit', 'credit', 'balance'] as const).some((role) => roles.has(role)) && !roles.has('date');

    function holds(): TableColumn['holds'] {
      if (!cells.length) return 'nothing';
      const areFigures = shareOf(cells, isFigure) >= (isMoney ? 0.5 : 0.8);
      if (shareOf(cells, isDayCell) >= 0.6 && !(isMoney && areFigures)) return 'days';
      if (areFigures) return 'figures';
      return texts.every((text) => isCurrency(text.toUpperCase())) ? 'currencies' : 'text';
    }

    const isNamed = heading && heading.length <= 200 && headings.indexOf(heading) === headings.lastIndexOf(heading);
    const example = shorten(texts[0] ?? '', 20);
    return {
      at,
      heading,
      key: isNamed ? heading : `${at + 1}/${width}`,
      label: isNamed ? verbatim(shorten(heading, 40)) : phrase('statements.column', { number: at + 1, example }),
      roles,
      holds: holds(),
      texts,
    };
  });
}

/** The first column with a day in nearly every row. A value date serves only where there is no other. */
export function dayColumnOf(columns: TableColumn[], answer: string | undefined): TableColumn | undefined {
  const days = columns.filter(({ holds }) => holds === 'days');
  const most = Math.max(...days.map(({ texts }) => texts.length));
  const rank = (column: TableColumn): number =>
    Number(column.key === answer) * 16 +
    Number(column.texts.length >= most / 2) * 8 +
    Number(!hasRole(column, 'account', 'figure')) * 4 +
    Number(!hasRole(column, 'otherDate')) * 2 +
    Number(hasRole(column, 'date') || /\d{4}/.test(column.texts[0] ?? ''));
  return days.sort((a, b) => rank(b) - rank(a))[0];
}

/** The columns that say something about an entry other than its day and amount. */
export interface DetailColumns {
  counterparties: TableColumn[];
  descriptions: TableColumn[];
  status?: TableColumn;
  flag?: TableColumn;
  bankId?: TableColumn;
  account?: TableColumn;
}

export function detailColumnsOf(columns: TableColumn[]): DetailColumns {
  const texts = columns.filter(({ holds }) => holds === 'text');
  const flagShare = (column: TableColumn): number => shareOf(column.texts, flaggedDirection);
  const [flag] = texts
    .filter((column) => !hasRole(column, 'description', 'counterparty', 'category') || flagShare(column) === 1)
    .filter((column) => flagShare(column) >= (hasRole(column, 'direction') ? 0.3 : 0.9))
    .sort((a, b) => flagShare(b) - flagShare(a) || b.texts.length - a.texts.length);
  const status = texts.find(
    (column) =>
      hasRole(column, 'status') && column.texts.some((text) => cellSays('pending', text) || cellSays('failed', text)),
  );
  const worded = texts.filter(
    (column) => column !== flag && shareOf(column.texts, (text) => /\p{L}{2}/u.test(text)) >= 0.3,
  );
  const counterparties = worded.filter(
    (column) =>
      hasRole(column, 'counterparty') &&
      !hasRole(column, 'figure') &&
      !column.texts.some((text) => /^[A-Z]{2}\d\d[\dA-Z ]{11,}$/.test(text)),
  );
  const named = worded.filter((column) => hasRole(column, 'description') && !counterparties.includes(column));
  const unnamed = worded.filter((column) => !column.roles.size || hasRole(column, 'direction'));
  return {
    counterparties,
    descriptions: named.length ? named : unnamed,
    status,
    flag,
    bankId: columns.find((column) => hasRole(column, 'bankId')),
    account: columns.find(
      (column) =>
        hasRole(column, 'account') &&
        !hasRole(column, 'counterparty', 'amount', 'balance') &&
        column.texts.length &&
        column.texts.every((text) => /\d{4}/.test(text)),
    ),
  };
}
