/** Made-up papers of a purchase, as text files that the reader reads. */
import { addDays, dayIn } from '../../src/lib/dates.ts';

export const inDays = (days: number) => addDays(dayIn('UTC'), days);

export interface Deal {
  vendor: string;
  number: string;
  total: string;
  date: string;
  due?: string;
}

const paper = (name: string, vendor: string, lines: (string | undefined | false)[]) => ({
  name: `${name}.txt`,
  bytes: [vendor, '1 Example Street', '', ...lines.filter(Boolean), ''].join('\n'),
});

export const quoteFor = ({ vendor, number, total, date }: Deal) =>
  paper('quote', vendor, [
    'QUOTATION',
    `Quote No: Q-${number}`,
    `Date: ${addDays(date, -5)}`,
    `Services  $${total}`,
    `Total  $${total}`,
  ]);

export const invoiceFor = ({ vendor, number, total, date, due }: Deal, remark?: string) =>
  paper('invoice', vendor, [
    'INVOICE',
    `Invoice No: INV-${number}`,
    `Invoice date: ${date}`,
    due && `Due date: ${due}`,
    `Our quote: Q-${number}`,
    `Services  $${total}`,
    `Total  $${total}`,
    remark,
  ]);

export const reminderFor = ({ vendor, number, total, date }: Deal) =>
  paper('reminder', vendor, [
    'PAYMENT REMINDER',
    `Date: ${addDays(date, 2)}`,
    `Invoice INV-${number} is still unpaid.`,
    `Amount due  $${total}`,
  ]);

export const receiptFor = (
  { vendor, number, total, date }: Deal,
  { cites = true, amount = total, own = `R-${number}` } = {},
) =>
  paper('receipt', vendor, [
    'RECEIPT',
    `Receipt No: ${own}`,
    `Date: ${addDays(date, 3)}`,
    cites && `Payment for invoice INV-${number}`,
    `Total  $${amount}`,
    `Paid by card  $${amount}`,
  ]);

export const creditNoteFor = ({ vendor, number, date }: Deal, amount: string) =>
  paper('credit', vendor, [
    'CREDIT NOTE',
    `Credit note No: CN-${number}`,
    `Date: ${addDays(date, 1)}`,
    `For invoice INV-${number}`,
    `Total  $${amount}`,
  ]);
