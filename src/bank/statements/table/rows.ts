/** Tells a table's entries from its balances, sums, wrapped descriptions and repeated headings. */
import { cellSays } from '../../../language/columns/columns.ts';
import { type Day, later } from '../../../lib/dates.ts';
import { cutOffAt, unreadableAt } from '../raw.ts';
import type { StatementFault } from '../statement.ts';
import { cellText, isFigure, type TableLine } from './cells.ts';
import { type DetailColumns, isBlank, type TableColumn } from './columns.ts';
import { lineText } from './summary.ts';

export interface EntryRow extends TableLine {
  date: Day;
  counterparty: string | null;
  texts: string[];
  pending: boolean;
}

export interface SortedRows {
  entries: EntryRow[];
  /** They may hold a balance. */
  others: TableLine[];
  /** They have a day and words, and no amount: a notice, or an entry that has lost its figure. */
  blanks: TableLine[];
  faults: StatementFault[];
}

interface RowGuide extends DetailColumns {
  /** The day of each row of the body. */
  days: (Day | null)[];
  dayColumn: TableColumn;
  /** Each may be the amount. */
  money: TableColumn[];
  /** The rows come from a text with delimiters, so their widths mean something. */
  isDelimited: boolean;
  headings: string[];
}

/** A currency, a kind of row or an account's number. */
const CODE = /^(?:[A-Z]{2,3}|[A-Z]{2}\d{4}\w+)$/;

const textsIn = ({ cells }: TableLine, columns: TableColumn[]): string[] =>
  columns.flatMap(({ at }) => (isBlank(cells[at]) ? [] : cellText(cells[at])));

/** A shop may be called New Balance or Total, so a dated row with an amount needs the bare label. */
function isSummary(row: TableLine, isLikeEntry: boolean): boolean {
  const labels = row.cells.map(cellText).filter((text) => /\p{L}{2}/u.test(text));
  const isBalance = (text: string): boolean => cellSays('opening', text) || cellSays('closing', text);
  if (!isLikeEntry) return labels.some((text) => isBalance(text) || cellSays('sum', text) || /^total\b/i.test(text));
  const isAlone = labels.filter((text) => !CODE.test(text)).length === 1;
  return labels.some(
    (text) =>
      text.length < 45 &&
      !/^(new balance|total|gesamt)/i.test(text) &&
      (isBalance(text) || (isAlone && cellSays('sum', text))),
  );
}

export function sortRows(body: TableLine[], guide: RowGuide): SortedRows {
  const { days, dayColumn, money, status, counterparties, descriptions, isDelimited } = guide;
  const sorted: SortedRows = { entries: [], others: [], blanks: [], faults: [] };
  const lastDay = days.reduce((last, day) => (day && last ? later(day, last) : (day ?? last)), null);
  const lastDated = days.findLastIndex(Boolean);
  const widths = body.flatMap(({ cells }, at) => (days[at] && at < body.length - 1 ? cells.length : []));
  const narrowest = widths.reduce((least, width) => Math.min(least, width), widths[0] ?? 0);
  // An unquoted delimiter in the words moves the amount one column on.
  const mayShift =
    isDelimited && [...descriptions, ...counterparties].some(({ at }) => money.some((column) => column.at > at));
  const width =
    mayShift && guide.headings.length ? Math.max(guide.headings.length, narrowest) : Number.POSITIVE_INFINITY;
  let previous: EntryRow | undefined;
  /** An entry whose amount stands beside its last line of words. */
  let opened: { date: Day; texts: string[]; line: number } | undefined;

  for (const [index, row] of body.entries()) {
    const dayText = cellText(row.cells[dayColumn.at]);
    const state = status ? cellText(row.cells[status.at]) : '';
    const texts = textsIn(row, descriptions);
    const [counterparty = null, ...otherNames] = textsIn(row, counterparties);
    const hasAmount = money.some(({ at }) => isFigure(row.cells[at]));
    const pending = [state, dayText].some((text) => cellSays('pending', text)) || /^pending\b/i.test(texts[0] ?? '');
    // Some banks print each day once.
    const inherited = !dayText && (texts.length || counterparty) ? (opened?.date ?? previous?.date) : null;
    const date = days[index] ?? (pending ? lastDay : inherited);
    const isShort = isDelimited && index === body.length - 1 && row.cells.length < narrowest;

    if (isSummary(row, Boolean(days[index]) && hasAmount)) {
      sorted.others.push(row);
    } else if (
      isShort &&
      (days[index] || /^[\d./-]+$/.test(dayText) || dayColumn.at >= row.cells.length) &&
      !isFooter(row, hasAmount)
    ) {
      sorted.faults.unshift(cutOffAt(row.line));
    } else if (cellSays('failed', state)) {
      previous = undefined;
    } else if (date && row.cells.slice(width).some(Boolean)) {
      sorted.faults.push(unreadableAt(row.line, lineText(row)));
    } else if (date && hasAmount) {
      previous = {
        ...row,
        date,
        counterparty,
        texts: [...(dayText ? [] : (opened?.texts ?? [])), ...otherNames, ...texts],
        pending,
      };
      if (!dayText && sorted.blanks.at(-1)?.line === opened?.line) sorted.blanks.pop();
      opened = undefined;
      sorted.entries.push(previous);
    } else if (
      days[index]
        ? textsIn(row, money).length
        : hasAmount && index < lastDated + 2 && /\d/.test(dayText) && row.cells.length >= narrowest
    ) {
      sorted.faults.push(unreadableAt(row.line, lineText(row)));
    } else if (date && !hasAmount && (dayText || opened)) {
      if (dayText && !pending && (texts.length || counterparty)) sorted.blanks.push(row);
      const before = dayText ? undefined : opened;
      opened = { date, texts: [...(before?.texts ?? []), ...texts], line: before?.line ?? row.line };
    } else if (!dayText && !hasAmount && texts.length && previous && row.line - (body[index - 1]?.line ?? 0) === 1) {
      previous.texts.push(...texts);
    } else sorted.others.push(row);
  }
  return sorted;
}

/** A closing remark has words where an entry that was cut short has figures. */
const isFooter = ({ cells }: TableLine, hasAmount: boolean): boolean =>
  !hasAmount && /\p{L}{3}.* /u.test(cellText(cells[0]));
