/** The package's workbook. Programs rely on its headings, so they are not translated. */
import type { BankLine } from '../../bank/line.ts';
import type { SheetColumn } from '../../etl/writing/xlsx.ts';
import { toAmount } from '../../lib/money.ts';
import type { Plain, PlainType } from '../../records/schema.ts';
import type { BookEntry, Subtotal } from './entries.ts';
import type { MonthSubtotals } from './summary.ts';

type Columns<Row> = [header: string, type: PlainType, valueOf: (row: Row) => Plain][];

export type NamedLine = BankLine & { account: string };

const ENTRIES: Columns<BookEntry> = [
  ['Call Code', 'string', ({ document }) => document.id],
  ['Date', 'date', ({ date }) => date],
  ['Vendor', 'string', ({ document }) => document.vendor],
  ['Description', 'string', ({ document }) => document.title],
  ['Number', 'string', ({ document }) => document.number],
  ['Category', 'string', ({ document }) => document.category],
  ['Account', 'string', ({ expense }) => expense.account],
  ['Currency', 'string', ({ currency }) => currency],
  ['Net', 'decimal', ({ total, tax, currency }) => toAmount(total - tax, currency)],
  ['Tax', 'decimal', ({ tax, currency }) => toAmount(tax, currency)],
  ['Total', 'decimal', ({ total, currency }) => toAmount(total, currency)],
  ['Tax Rate', 'string', ({ taxRate }) => (typeof taxRate === 'number' ? `${taxRate}%` : taxRate)],
  ['Converted', 'decimal', ({ value }) => value && toAmount(value.amount, value.currency)],
  ['Converted To', 'string', ({ value }) => value?.currency ?? null],
  ['Rate Source', 'string', ({ value }) => value?.source ?? null],
  ['Rate Date', 'date', ({ value }) => value?.day ?? null],
  ['Credit Account', 'string', ({ creditAccount }) => creditAccount],
  ['Original', 'boolean', ({ document }) => document.file !== null],
];

const subtotalColumns = (header: string): Columns<Subtotal> => [
  [header, 'string', ({ group }) => group],
  ['Currency', 'string', ({ currency }) => currency],
  ['Documents', 'integer', ({ count }) => count],
  ['Net', 'decimal', ({ total, tax, currency }) => toAmount(total - tax, currency)],
  ['Tax', 'decimal', ({ tax, currency }) => toAmount(tax, currency)],
  ['Total', 'decimal', ({ total, currency }) => toAmount(total, currency)],
];

const LINES: Columns<NamedLine> = [
  ['Account', 'string', ({ account }) => account],
  ['Date', 'date', ({ date }) => date],
  ['Description', 'string', ({ description }) => description],
  ['Amount', 'decimal', ({ amount, currency }) => toAmount(amount, currency)],
  ['Currency', 'string', ({ currency }) => currency],
  ['Status', 'string', ({ status }) => status],
  ['Reason', 'string', ({ reason }) => reason],
  ['Pays', 'string', ({ pays }) => pays.map(({ id }) => id).join(' ') || null],
];

export async function writeWorkbook(
  path: string,
  { entries, subtotals, lines }: { entries: BookEntry[]; subtotals: MonthSubtotals; lines: NamedLine[] },
): Promise<void> {
  const book = (await import('../../etl/writing/xlsx.ts')).openXlsxBook(path);
  async function addSheet<Row>(label: string, columns: Columns<Row>, rows: Row[]): Promise<void> {
    const headings = columns.map(([header, type]): SheetColumn => ({ header, type }));
    const sheet = book.addSheet(label, headings);
    for (const [place, row] of rows.entries()) {
      sheet.add(columns.map(([, , cellOf]) => cellOf(row)));
      if (place % 200 === 0) await sheet.drain();
    }
    await sheet.close();
  }
  await addSheet('Spending', ENTRIES, entries);
  await addSheet('By category', subtotalColumns('Category'), subtotals.byCategory);
  await addSheet('By tax rate', subtotalColumns('Tax Rate'), subtotals.byTaxRate);
  await addSheet('Bank', LINES, lines);
  await book.close();
}
