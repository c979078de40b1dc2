/** What a statement says around its entries: the account, the currency, the period and the balances. */
import type { Readings } from '../../../etl/values/numbers.ts';
import { cellSays, currencyCodeIn, rolesOf } from '../../../language/columns/columns.ts';
import type { Day } from '../../../lib/dates.ts';
import {
  cellText,
  createDayReader,
  figureOf,
  isDay,
  isFigure,
  type ReadingSide,
  type TableCell,
  type TableLine,
} from './cells.ts';

const FULL_DATE =
  /\d{4}-\d\d-\d\d|\d\d?[./-]\d\d?[./-]\d{4}|\d\d?[ .-]+\p{L}{3,9}[ .-]+\d{4}|\p{L}{3,9}\.? \d\d?, ?\d{4}/gu;
const MONTH_AND_YEAR = /\p{L}{3,9} \d{4}/gu;
const TRAILING_FIGURE = /[:\s]((?:\p{Sc}|[A-Z]{3} ?)?-?\p{Sc}?\d[\d.,']*(?: ?(?:[A-Z]{2,3}|\p{Sc}|-))?)$/u;
const IBAN = /\b[A-Z]{2}\d\d(?: ?[\dA-Z]{4}){2,7}(?: ?\d{1,3})?\b/;

const PREAMBLE_ROWS = 40;

export const lineText = ({ cells }: TableLine): string => cells.map(cellText).filter(Boolean).join(' ');

/** The latest day that the first rows print in full, with the day first and with the month first. */
export function lastDayIn(rows: TableLine[], locale?: string | null): Readings<Day> {
  const read = createDayReader(locale);
  const text = rows.slice(0, PREAMBLE_ROWS).map(lineText).join('\n');
  const months = (text.match(MONTH_AND_YEAR) ?? []).map((month) => `28 ${month}`);
  const readings = [...(text.match(FULL_DATE) ?? []), ...months].map(read);
  const latest = (side: ReadingSide): Day | null =>
    readings
      .flatMap((days) => days[side] ?? days[side ? 0 : 1] ?? [])
      .sort()
      .at(-1) ?? null;
  return [latest(0), latest(1)];
}

export type BalanceKind = 'opening' | 'closing';

/** The figure after a label, or under it. In a row of the table, that is the last one. */
export function printedBalance(
  kind: BalanceKind,
  rows: TableLine[],
  side: ReadingSide,
): { value: bigint; line: number } | null {
  const readDay = createDayReader();
  const isMoney = (cell: TableCell): boolean => isFigure(cell) && !isDay(cell, readDay);
  const found = rows.flatMap(({ cells, line }, index) => {
    const at = cells.findIndex((cell) => cellSays(kind, cellText(cell)));
    if (at < 0) return [];
    const after = cells.slice(at + 1);
    const nextLabel = after.findIndex((cell) => /\p{L}{4}/u.test(cellText(cell)));
    const own = nextLabel > 0 ? after.slice(0, nextLabel).filter(isMoney) : [];
    const inLabel = TRAILING_FIGURE.exec(cellText(cells[at]))?.[1];
    const under = rows[index + 1]?.cells.every((one) => !/\p{L}{4}/u.test(cellText(one)))
      ? rows[index + 1]?.cells[at]
      : undefined;
    const written =
      own.at(-1) ??
      after.findLast(isMoney) ??
      [inLabel, under].find((one) => isMoney(one) && !/^\d{4}$/.test(cellText(one)));
    const figure = figureOf(written, side);
    if (!figure) return [];
    const isOverdrawn =
      figure.direction === 'out' || after.some((cell) => cell === 'S' || cell === 'D' || cell === 'DR');
    return { value: isOverdrawn && figure.value > 0n ? -figure.value : figure.value, line };
  });
  return (kind === 'opening' ? found[0] : found.at(-1)) ?? null;
}

export function printedAccount(rows: TableLine[]): string | null {
  for (const text of rows.map(lineText)) {
    const [, label = '', number] = /^(\D{2,40}?)[\s:='#]*([\dX*][\dX* .-]{3,}\d)(?![\d,/])/.exec(text) ?? [];
    const roles = rolesOf(label);
    const account = IBAN.exec(text)?.[0] ?? (roles.has('account') && !roles.has('balance') ? number : undefined);
    if (account) return account;
  }
  return null;
}

/** The one that is labelled, or else the only one that is named. */
export function printedCurrency(rows: TableLine[]): string | null {
  const texts = rows.map(lineText).map((text) => text.replace(/\bRp\b/, 'IDR'));
  const labelled = texts.filter((text) => rolesOf(text).has('currency')).map(currencyCodeIn);
  const named = new Set(texts.flatMap((text) => (/\d/.test(text) && currencyCodeIn(text)) || []));
  return labelled.find(Boolean) ?? (named.size === 1 ? ([...named][0] ?? null) : null);
}
