/** Reads a bank's own table, from a sheet or a PDF. */
import { cellSays } from '../../../language/columns/columns.ts';
import { groupBy } from '../../../lib/groups.ts';
import { phrase } from '../../../lib/localizer.ts';
import { settleDates, settleNumbers } from '../conventions.ts';
import { withPreview } from '../questions.ts';
import { type OpenQuestions, type RawReading, type RawStatement, unreadableAt } from '../raw.ts';
import type { StatementFault, StatementHints } from '../statement.ts';
import { moneyColumnsOf, sourcesOf } from './amounts.ts';
import type { BalanceChain } from './balances.ts';
import { cellText, createDayReader, type DayReader, decimalOf, type TableLine } from './cells.ts';
import { columnsOf, dayColumnOf, detailColumnsOf, hasRole, type TableColumn } from './columns.ts';
import { createRowCurrencies } from './currencies.ts';
import { directedAmounts, likeliestSource } from './direction.ts';
import { type LocatedTable, locateTable, otherHeadingsIn } from './locate.ts';
import { bestProof, chainsOf } from './proof.ts';
import { type EntryRow, sortRows } from './rows.ts';
import { lastDayIn, lineText, printedAccount, printedBalance, printedCurrency } from './summary.ts';

export interface BankTable extends LocatedTable {
  columns: TableColumn[];
  dayColumn: TableColumn;
  money: TableColumn[];
  readDay: DayReader;
  isDelimited: boolean;
}

export interface TableReading extends RawReading {
  /** Balances bear out the amounts. */
  isProven: boolean;
}

/** Without an opening and a closing balance, this many running ones must hold. */
const PROOF_BALANCES = 3;

/** Null where the rows have no columns of days and of money. */
export function findTable(
  rows: TableLine[],
  isDelimited: boolean,
  { locale, layout }: StatementHints,
): BankTable | null {
  const readDay = createDayReader(locale, lastDayIn(rows, locale));
  const located = locateTable(rows, readDay);
  if (!located) return null;
  const columns = columnsOf(located, readDay);
  const dayColumn = dayColumnOf(columns, layout?.dateColumn);
  const money = moneyColumnsOf(columns, layout ?? {});
  return dayColumn && money.length ? { ...located, columns, dayColumn, money, readDay, isDelimited } : null;
}

/** The positions of the rows that share a key. */
function groupsOf(rows: EntryRow[], keyOf: (row: EntryRow) => string): number[][] {
  return [...groupBy([...rows.keys()], (at) => keyOf(rows[at] as EntryRow)).values()];
}

function brokenAt({ line, reached, printed }: BalanceChain['broken'][number]): StatementFault {
  const says = phrase('statements.brokenBalance', { line, reached: decimalOf(reached), printed: decimalOf(printed) });
  return { kind: 'unbalanced', line, says };
}

function read(table: BankTable, hints: StatementHints): TableReading {
  const { columns, dayColumn, money, above, body, readDay } = table;
  const layout = hints.layout ?? {};
  const details = detailColumnsOf(columns);
  const dates = settleDates(
    body.map(({ cells }) => cells[dayColumn.at]),
    readDay,
    hints,
  );
  const { entries: rows, others, blanks, faults } = sortRows(body, { ...table, ...details, days: dates.days });

  const currency = printedCurrency(above);
  const home = currency ?? layout.currency ?? hints.currency ?? null;
  const balances = columns.filter((column) => column.holds === 'figures' && hasRole(column, 'balance'));
  const written = [...money, ...balances].flatMap(({ at }) => rows.map(({ cells }) => cells[at]));
  const rowCurrency = rows[0] && createRowCurrencies(money, columns, { side: 0, home }).own(rows[0]);
  const { side, proved } = settleNumbers(written, { ...hints, currency: rowCurrency ?? home });
  const around = [...above, ...others];
  const [opening, closing] = [printedBalance('opening', around, side), printedBalance('closing', around, side)];

  const sources = sourcesOf(rows, { money, flag: details.flag, side, layout });
  const accountOf = ({ cells }: EntryRow): string => (details.account ? cellText(cells[details.account.at]) : '');
  const guessed = createRowCurrencies(money, columns, { side, home });
  // A column of accounts is the office's own, rather than the other party's, if the balances run along it.
  const { clues, proof, groups } = [false, true]
    .slice(0, details.account ? 2 : 1)
    .map((byAccount) => {
      const groups = groupsOf(rows, (row) => `${byAccount && accountOf(row)} ${guessed.own(row)}`);
      const booked = groups.map((group) => group.filter((at) => !rows[at]?.pending));
      const clues = {
        rows,
        columns,
        side,
        groups: booked,
        opening: opening?.value ?? null,
        closing: closing?.value ?? null,
      };
      return { clues, groups, proof: bestProof(sources, clues) };
    })
    .reduce((best, next) => ((next.proof?.strength ?? 0) > (best.proof?.strength ?? 0) ? next : best));

  const source = proof?.source ?? likeliestSource(sources, clues);
  if (!source || !rows.length) return { statements: [], faults, isProven: false };
  const isCard = [...table.headings, ...above.map(lineText)].some((text) => cellSays('card', text));
  const amounts = directedAmounts(source, { rows, columns, layout, isCard, balanceMoves: proof?.moves ?? null });
  const isFlipped = amounts.some((amount, at) => amount !== source.amounts[at]);
  const moves = proof ? proof.moves * (isFlipped ? -1n : 1n) : 1n;

  // A balance that never changes is today's, printed on every row.
  const running = proof?.column ?? balances.find(({ texts }) => new Set(texts).size > 1);
  const chains = chainsOf(amounts, running, moves, clues);
  const currencies = createRowCurrencies(source.columns, columns, { side, home });
  const printed = (balance: { value: bigint } | null): bigint | null =>
    balance && groups.length === 1 ? balance.value * moves : null;
  const decimal = (value: bigint | null | undefined): string | null =>
    typeof value === 'bigint' ? decimalOf(value) : null;

  const statements = groups.map((group, position): RawStatement => {
    const accounts = new Set(group.map((at) => accountOf(rows[at] as EntryRow)));
    const entries = group.flatMap((at) => {
      const [row, amount] = [rows[at] as EntryRow, decimal(amounts[at])];
      if (!amount) faults.push(unreadableAt(row.line, lineText(row)));
      const { date, counterparty, texts, pending, line, cells } = row;
      const bankId = details.bankId && cellText(cells[details.bankId.at]);
      const coined = { currency: currencies.own(row), foreign: currencies.foreign(row) };
      return amount ? { date, amount, counterparty, texts, pending, line, bankId, ...coined } : [];
    });
    return {
      account: printedAccount(above) ?? (accounts.size === 1 && group.length > 1 ? ([...accounts][0] ?? null) : null),
      currency: entries[0]?.currency ?? currency,
      opening: decimal(printed(opening) ?? chains[position]?.opening),
      closing: decimal(printed(closing) ?? chains[position]?.closing),
      line: closing?.line ?? entries.at(-1)?.line ?? 1,
      entries,
    };
  });
  // A row with no amount is a mere notice where the balances run on across it.
  const isBridged = ({ line }: TableLine): boolean =>
    Boolean(proof && opening && closing) ||
    Boolean(proof?.column && (rows[0]?.line ?? line) < line && line < (rows.at(-1)?.line ?? line));
  const unread = [table.isDelimited ? otherHeadingsIn(table) : undefined, blanks.find((row) => !isBridged(row))];
  faults.push(...unread.flatMap((row) => (row ? unreadableAt(row.line, lineText(row)) : [])));
  faults.push(...chains.flatMap(({ broken }) => broken.slice(0, 1).map(brokenAt)));
  return {
    statements,
    faults,
    proved: { ...dates.proved, ...proved },
    isProven: Boolean(proof && ((opening && closing) || proof.strength >= PROOF_BALANCES)),
  };
}

export function readTable(table: BankTable, hints: StatementHints): TableReading | OpenQuestions {
  const rows = table.dated.slice(0, 10).map(({ cells }) => Array.from(cells, cellText));
  return withPreview({ headings: table.headings, rows }, () => read(table, hints));
}
