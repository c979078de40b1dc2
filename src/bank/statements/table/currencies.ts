import { currencyOf } from '../../../language/amounts/currencies.ts';
import { currencyCodeIn } from '../../../language/columns/columns.ts';
import { isCurrency } from '../../../lib/money.ts';
import type { RawEntry } from '../raw.ts';
import { cellText, currencyMarkOf, decimalOf, figureOf, type ReadingSide, type TableLine } from './cells.ts';
import { hasRole, type TableColumn } from './columns.ts';

export interface RowCurrencies {
  own(row: TableLine): string | null;
  foreign(row: TableLine): RawEntry['foreign'];
}

/** `$` names no currency by itself: it is the account's, if that is a dollar. */
function meaningOf(mark: string | null | undefined, home: string | null): string | null {
  if (!mark) return null;
  return isCurrency(mark) ? mark : currencyOf(mark.replace(/\.$/, ''), home ?? '');
}

/** Reads each row's currency from the amount itself, its heading, or the nearest column of currencies. */
export function createRowCurrencies(
  money: TableColumn[],
  columns: TableColumn[],
  { side, home }: { side: ReadingSide; home: string | null },
): RowCurrencies {
  const coded = columns.filter(({ holds }) => holds === 'currencies');
  const nearest = (among: TableColumn[], to: TableColumn | undefined): TableColumn | undefined => {
    const distance = ({ at }: TableColumn): number => Math.abs(at - (to?.at ?? 0) - 0.1);
    return among.toSorted((a, b) => distance(a) - distance(b))[0];
  };
  const codeIn = ({ cells }: TableLine, column: TableColumn | undefined): string | null => {
    const code = column ? cellText(cells[column.at]).toUpperCase() : '';
    return isCurrency(code) ? code : null;
  };

  const [first] = money;
  const headed = first && (currencyCodeIn(first.heading) ?? meaningOf(/\p{Sc}|\bRp\b/u.exec(first.heading)?.[0], home));
  const original = columns.find(
    (column) =>
      column.holds === 'figures' &&
      !money.includes(column) &&
      hasRole(column, 'amount', 'foreign') &&
      !hasRole(column, 'balance', 'fee', 'tax', 'figure'),
  );
  const ownColumn = headed
    ? undefined
    : nearest(
        coded.filter((column) => !hasRole(column, 'foreign', 'fee')),
        first,
      );
  const foreignColumn = nearest(
    coded.filter((column) => column !== ownColumn),
    original,
  );

  return {
    own: (row) =>
      codeIn(row, ownColumn) ??
      headed ??
      meaningOf(money.map(({ at }) => currencyMarkOf(row.cells[at])).find(Boolean), home),
    foreign(row) {
      const cell = original && row.cells[original.at];
      const figure = figureOf(cell, side) ?? figureOf(cell, side ? 0 : 1);
      const currency = codeIn(row, foreignColumn) ?? meaningOf(currencyMarkOf(cell), home);
      return figure && currency ? { amount: decimalOf(figure.value), currency } : null;
    },
  };
}
