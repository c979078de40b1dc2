/** The ways in which a table's columns could give each entry's amount. */
import { flaggedDirection, type MoneyDirection, suggestedDirection } from '../../../language/columns/columns.ts';
import type { StatementLayout } from '../statement.ts';
import { type CellFigure, cellText, figureOf, type ReadingSide, sizeOf } from './cells.ts';
import { hasRole, isBlank, shareOf, type TableColumn } from './columns.ts';
import type { EntryRow } from './rows.ts';

export interface AmountSource {
  /** One column, or that of money out and that of money in. */
  columns: TableColumn[];
  /** One for each entry. Null where it cannot be read. */
  amounts: (bigint | null)[];
  /** Money out is negative. Otherwise the signs are as written, and their meaning is open. */
  isDirected: boolean;
  /** How much the headings, or an answer, speak for it. */
  rank: number;
}

export const ANSWERED = 9;

const isMoneyHeading = (column: TableColumn): boolean => hasRole(column, 'amount', 'debit', 'credit');

/** References and account numbers are figures too, but have no cents and no sign. */
const looksLikeMoney = ({ texts }: TableColumn): boolean => texts.some((text) => /[.,]\d|^[-+(]|\p{Sc}/u.test(text));

/** The columns that may hold an entry's amount. */
export function moneyColumnsOf(columns: TableColumn[], layout: StatementLayout): TableColumn[] {
  const figures = columns.filter(({ holds }) => holds === 'figures');
  const answered = figures.filter(({ key }) => key === layout.amountColumn);
  if (answered.length) return answered;
  const possible = figures.filter(
    (column) => !hasRole(column, 'balance', 'tax', 'account') || hasRole(column, 'charged'),
  );
  const headed = possible.filter(
    (column) =>
      isMoneyHeading(column) &&
      !hasRole(column, 'balance', 'fee') &&
      (!hasRole(column, 'figure') || looksLikeMoney(column)),
  );
  const own = headed.filter((column) => !hasRole(column, 'foreign'));
  if (headed.length) return own.length ? own : headed;
  const unheaded = possible.filter((column) => !hasRole(column, 'figure', 'fee', 'foreign', 'balance'));
  return unheaded.some(looksLikeMoney) ? unheaded.filter(looksLikeMoney) : unheaded;
}

const directionOf = (column: TableColumn): MoneyDirection | null =>
  hasRole(column, 'debit') === hasRole(column, 'credit') ? null : hasRole(column, 'debit') ? 'out' : 'in';

const directed = (value: bigint, direction: MoneyDirection): bigint => (direction === 'out' ? -value : value);

export function sourcesOf(
  rows: EntryRow[],
  {
    money,
    flag,
    side,
    layout,
  }: { money: TableColumn[]; flag?: TableColumn; side: ReadingSide; layout: StatementLayout },
): AmountSource[] {
  const figures = new Map(money.map((column) => [column, rows.map(({ cells }) => figureOf(cells[column.at], side))]));
  const figuresIn = (column: TableColumn): (CellFigure | null)[] => figures.get(column) ?? [];

  /** A column of one direction may write all its amounts with a minus. The odd ones are then reversals. */
  function oneWay(column: TableColumn, direction: MoneyDirection): (bigint | null)[] {
    const values = figuresIn(column).flatMap((figure) => figure?.value || []);
    const usual = shareOf(values, (value) => value < 0n) > 0.5 ? -1n : 1n;
    return figuresIn(column).map((figure, at) =>
      figure ? directed(figure.value * usual, direction) : isBlank(rows[at]?.cells[column.at]) ? 0n : null,
    );
  }

  function pair(out: TableColumn, into: TableColumn, rank: number): AmountSource {
    const credits = oneWay(into, 'in');
    const amounts = oneWay(out, 'out').map((debit, at) => {
      const credit = credits[at] ?? null;
      return debit === null || credit === null ? null : debit + credit;
    });
    return { columns: [out, into], amounts, isDirected: true, rank };
  }

  function single(column: TableColumn): AmountSource {
    const own = figuresIn(column);
    const isFull = shareOf(own, Boolean) > 0.8;
    const headed = Number(isMoneyHeading(column)) * (1 + Number(isFull) * 2 + Number(hasRole(column, 'charged')));
    const source = {
      columns: [column],
      isDirected: true,
      rank: column.key === layout.amountColumn ? ANSWERED : headed,
    };
    const values = own.map((figure) => figure?.value ?? null);
    const isSigned = values.some((value) => value !== null && value < 0n);

    const marks = new Set(own.map((figure) => figure?.direction));
    if (marks.has('out') || marks.has('in')) {
      const unmarked = marks.has('out') ? 'in' : 'out';
      const amounts = own.map(
        (one) =>
          one &&
          (one.direction
            ? directed(sizeOf(one.value), one.direction)
            : isSigned
              ? one.value
              : directed(one.value, unmarked)),
      );
      return { ...source, amounts };
    }
    if (flag && !isSigned) {
      const flags = rows.map(({ cells }) => cellText(cells[flag.at]));
      const directions = flags.map((text) => flaggedDirection(text) ?? suggestedDirection(text));
      // A flag may be printed for one direction alone.
      const blank = directions.includes('out') ? (directions.includes('in') ? null : 'in') : 'out';
      const amounts = values.map((value, at) => {
        const direction = flags[at] ? directions[at] : blank;
        return value && (direction ? directed(value, direction) : null);
      });
      return { ...source, amounts };
    }
    const direction = directionOf(column);
    if (direction && !(isSigned && direction === 'in'))
      return { ...source, amounts: oneWay(column, direction), rank: source.rank - 1 };
    return { ...source, amounts: values, isDirected: false };
  }

  // A column of zeros takes turns with any other, and so shows nothing unless its heading does.
  const filled = money.filter((column) => directionOf(column) || figuresIn(column).some((figure) => figure?.value));
  const telling = filled.length ? filled : money;
  const pairs = telling.flatMap((out) =>
    telling.flatMap((into) => {
      if (out === into || directionOf(out) === 'in' || directionOf(into) === 'out') return [];
      if (directionOf(out) && directionOf(into)) return pair(out, into, 4);
      const takeTurns = figuresIn(out).every((figure, at) => !figure?.value || !figuresIn(into)[at]?.value);
      const isNegative = figuresIn(out).every((figure) => !figure || figure.value <= 0n);
      const rank =
        out.key === layout.debitColumn ? ANSWERED : directionOf(out) || directionOf(into) || isNegative ? 4 : 3.5;
      return takeTurns ? pair(out, into, rank) : [];
    }),
  );
  // One half of a pair would leave out the other's entries.
  const halves = pairs.flatMap(({ columns }) => columns).filter(directionOf);
  return [...pairs, ...telling.filter((column) => !halves.includes(column)).map(single)];
}
