/** A list of expenses often holds more: money in, transfers and totals. None of those may be filed as spending. */
import { cellSays, flaggedDirection, rolesOf, suggestedDirection } from '../../language/columns/columns.ts';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import type { RecordSchema } from '../../records/schema.ts';
import type { Row } from '../reading/workbook.ts';
import { readNumber } from '../values/numbers.ts';
import { textOf } from '../values/text.ts';
import { textsUnder } from './guesses.ts';
import { headingsIn, type SheetTable } from './locate.ts';
import type { OpenedSheet } from './parse.ts';
import type { SourceColumn, TypedRow } from './typed-rows.ts';

const KINDS = ['income', 'transfer', 'sum'] as const;
const ROWS_NAMED = 5;
/** What binary arithmetic leaves on an amount, as in `86.40000000000001`. */
const NOISE = /\.\d{0,3}(?:0{7,}|9{7,})\d{1,3}$/;

export interface ExpenseRows {
  /** The sheet writes spending with a minus. */
  isNegative: boolean;
  /** If the row is spending, this also makes its amounts fit to file. */
  leavesOut(row: TypedRow): boolean;
  notes(): Phrase[];
}

const textAt = ({ cells }: Row, position: number): string => textOf(cells[position] ?? '').trim();
const signOf = (text: string): number => Math.sign(Number(readNumber(text).find(Boolean) ?? 0));

/** A column of Expense and Income, or of Debit and Credit. One that also says Cash names a way to pay. */
function flagColumnOf({ headings, columns }: SheetTable, sample: Row[]): number {
  return headings.findIndex((heading, at) => {
    const [roles, texts] = [rolesOf(heading), textsUnder(sample, at)];
    const isHeaded = roles.has('direction') || (roles.has('debit') && roles.has('credit'));
    const areFlags = texts.every((text) => flaggedDirection(text) || cellSays('transfer', text));
    return (
      isHeaded &&
      !columns[at] &&
      areFlags &&
      texts.some((text) => flaggedDirection(text) === 'out' || cellSays('income', text))
    );
  });
}

/** Under the schema's own heading, a minus is a refund unless nearly every row has one. */
function writesSpendingNegative(sample: Row[], { position, heading, column }: SourceColumn): boolean {
  const [negative = [], positive = []] = [-1, 1].map((sign) =>
    sample.filter((row) => signOf(textAt(row, position)) === sign),
  );
  if (heading === column.field.header) return negative.length > 2 * Math.max(1, positive.length);
  const received = (rows: Row[]): number =>
    rows.filter((row) => headingsIn(row).some((text) => suggestedDirection(text) === 'in' || cellSays('income', text)))
      .length;
  if (!negative.length || received(negative) > received(positive)) return false;
  return negative.length >= positive.length || received(positive) * 2 >= positive.length;
}

/** Null for a sheet that is not one of expenses. One with call codes is Arsip's own, and means what it says. */
export function createExpenseRows(
  { table, hints }: OpenedSheet,
  schema: RecordSchema,
  sources: SourceColumn[],
): ExpenseRows | null {
  const slotOf = (key: string): number => sources.findIndex(({ column }) => column.field.key === key);
  const [totalSlot, dateSlot] = [slotOf('total'), slotOf('date')];
  const total = sources[totalSlot];
  if (!schema.documents || !total) return null;
  const isOwn = slotOf(schema.primaryKey) >= 0;
  const [category = -1, title = -1] = ['category', 'title'].map((key) => sources[slotOf(key)]?.position);
  const sample = table.rows.filter(
    (row) => row.number > table.header.number && !headingsIn(row).some((text) => cellSays('sum', text)),
  );
  const flag = flagColumnOf(table, sample);
  const inflow = table.headings.findIndex(
    (heading, at) => !table.columns[at] && rolesOf(heading).has('credit') && !rolesOf(heading).has('debit'),
  );
  const spent = flag < 0 ? sample : sample.filter((row) => flaggedDirection(textAt(row, flag)) === 'out');
  const isNegative = hints.spendingSign
    ? hints.spendingSign === 'negative'
    : !isOwn && writesSpendingNegative(spent, total);
  const leftOut = KINDS.map((kind) => ({ kind, count: 0, rows: [] as number[] }));
  let sum = 0;

  function kindOf(row: TypedRow): (typeof KINDS)[number] | null {
    const amount = Number(row.values[totalSlot] ?? 0);
    if (typeof row.values[dateSlot] !== 'string' || row.values[totalSlot] === undefined) {
      const texts = headingsIn(row).filter(Boolean);
      const isLabelled = texts.some((text) => cellSays('sum', text)) && !row.values[slotOf(schema.primaryKey)];
      const isBareSum =
        sum !== 0 && Math.abs(amount - sum) < 0.005 && texts.every((text) => readNumber(text).some(Boolean));
      if (isLabelled || isBareSum) return 'sum';
    }
    if (amount) sum += amount;
    if (isOwn) return null;
    const isSettling = cellSays('transfer', textAt(row, category)) && cellSays('settling', textAt(row, title));
    if (isSettling || cellSays('transfer', textAt(row, flag))) return 'transfer';
    const isIncome =
      flaggedDirection(textAt(row, flag)) === 'in' ||
      cellSays('income', textAt(row, category)) ||
      (amount === 0 && signOf(textAt(row, inflow)) !== 0) ||
      (isNegative && amount > 0);
    return isIncome ? 'income' : null;
  }

  function tidy({ values }: TypedRow): void {
    for (const [slot, { column }] of sources.entries()) {
      const value = values[slot];
      if (column.field.type !== 'decimal' || typeof value !== 'string') continue;
      const exact = NOISE.test(value) ? String(Number(Number(value).toFixed(3))) : value;
      values[slot] = isNegative ? exact.replace('-', '') : exact;
    }
  }

  return {
    isNegative,
    leavesOut(row) {
      const kind = kindOf(row);
      const tally = leftOut.find((one) => one.kind === kind);
      if (!tally) tidy(row);
      else if (++tally.count <= ROWS_NAMED) tally.rows.push(row.number);
      return Boolean(tally);
    },
    notes: () => [
      ...(isNegative ? [phrase('sheets.negativeSpending')] : []),
      ...leftOut.flatMap(({ kind, count, rows }) =>
        count
          ? phrase(`sheets.leftOut.${kind}`, { count, rows: rows.join(', ') + (count > rows.length ? ', …' : '') })
          : [],
      ),
    ],
  };
}
