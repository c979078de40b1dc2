/** The CSV files from which Xero and QuickBooks Online import bills. One document is one bill, with its tax included. */
import type { Day } from '../../lib/dates.ts';
import { writesDayFirst } from '../../lib/dates.ts';
import { toAmount } from '../../lib/money.ts';
import { csvOf } from '../../reports/csv.ts';
import type { Accounts } from './accounts.ts';
import type { BookEntry } from './entries.ts';

const XERO_BILLS_EACH = 500;
const QUICKBOOKS_BILLS_EACH = 100;
const QUICKBOOKS_NUMBER_LENGTH = 21;

const XERO_COLUMNS =
  `*ContactName EmailAddress POAddressLine1 POAddressLine2 POAddressLine3 POAddressLine4 POCity PORegion
  POPostalCode POCountry *InvoiceNumber *InvoiceDate *DueDate Total InventoryItemCode Description *Quantity *UnitAmount
  *AccountCode *TaxType TaxAmount TrackingName1 TrackingOption1 TrackingName2 TrackingOption2 Currency`.split(/\s+/);

interface Bill {
  payee: string;
  number: string;
  date: string;
  due: string;
  description: string;
  total: string;
  tax: string;
  taxNames: Accounts['taxNames']['none'];
  entry: BookEntry;
}

type Row = Record<string, string>;

/** Rows with one number become one bill there, so a number that is missing or comes again gives way to the call code. */
function billsOf(entries: BookEntry[], { taxNames }: Accounts, locale: string): Bill[] {
  const dated = (day: Day): string =>
    day.replace(/(\d+)-(\d+)-(\d+)/, writesDayFirst(locale) ? '$3/$2/$1' : '$2/$3/$1');
  const taken = new Set<string>();
  return entries.map((entry) => {
    const { document, payee, date, currency } = entry;
    const number = document.number && !taken.has(document.number.toUpperCase()) ? document.number : document.id;
    taken.add(number.toUpperCase());
    return {
      entry,
      payee,
      number,
      date: dated(date),
      due: dated(document.due ?? date),
      description: `${document.title} (${document.id})`,
      total: toAmount(entry.total, currency),
      tax: toAmount(entry.tax, currency),
      taxNames: taxNames[entry.taxRate] ?? taxNames.other,
    };
  });
}

const xeroRow = ({ entry, ...bill }: Bill): Row => ({
  ...Object.fromEntries(XERO_COLUMNS.map((column) => [column, ''])),
  '*ContactName': bill.payee,
  '*InvoiceNumber': bill.number,
  '*InvoiceDate': bill.date,
  '*DueDate': bill.due,
  Total: bill.total,
  Description: bill.description,
  '*Quantity': '1',
  '*UnitAmount': bill.total,
  '*AccountCode': entry.expense.xero,
  '*TaxType': bill.taxNames.xero,
  TaxAmount: bill.tax,
  Currency: entry.currency,
});

/** A call code is too long there. The day and the row then name the bill, and the memo has the code. */
const shortNumber = ({ number, entry: { date } }: Bill, place: number): string =>
  number.length > QUICKBOOKS_NUMBER_LENGTH ? `${date.replaceAll('-', '')}-${place + 1}` : number;

const quickBooksRow = (bill: Bill, place: number): Row => ({
  'Bill no.': shortNumber(bill, place),
  Supplier: bill.payee,
  'Bill Date': bill.date,
  'Due Date': bill.due,
  Memo: bill.entry.document.id,
  Account: bill.entry.expense.quickbooks,
  'Line Description': bill.description,
  'Line Amount': bill.total,
  'Line Tax Code': bill.taxNames.quickbooks,
  'Line Tax Amount': bill.tax,
  Currency: bill.entry.currency,
});

function filesOf(stem: string, rows: Row[], each: number): [name: string, text: string][] {
  const count = Math.ceil(rows.length / each);
  return Array.from({ length: count }, (_, part) => [
    count > 1 ? `${stem}-${part + 1}.csv` : `${stem}.csv`,
    csvOf([Object.keys(rows[0] ?? {}), ...rows.slice(part * each, (part + 1) * each).map(Object.values)]),
  ]);
}

/** QuickBooks imports no negative bill, so refunds get a file of their own, to be entered by hand. */
export function billFiles(entries: BookEntry[], accounts: Accounts, locale: string): [name: string, text: string][] {
  const bills = billsOf(entries, accounts, locale);
  const rows = bills.map(quickBooksRow);
  const isRefund = (_: Row, place: number): boolean => (entries[place]?.total ?? 0) < 0;
  const purchases = rows.filter((row, place) => !isRefund(row, place));
  return [
    ...filesOf('xero-bills', bills.map(xeroRow), XERO_BILLS_EACH),
    ...filesOf('quickbooks-bills', purchases, QUICKBOOKS_BILLS_EACH),
    ...filesOf('quickbooks-refunds-to-enter-by-hand', rows.filter(isRefund), rows.length || 1),
  ];
}
