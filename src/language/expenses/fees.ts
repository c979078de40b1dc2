/** "Late fee on INV-7" is spending on top of that invoice. "Legal fees, INV-7" is what the invoice is for. */
import { fold } from '../../lib/text.ts';
import { words } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import { contentWords } from './grammar.ts';

const said = patterns.payments;
const [SURCHARGE, MAY_BE_SURCHARGE] = [words(said.surcharge), words(said.mayBeSurcharge)];
const INVOICE = words(said.invoice);
const ALONG_WITH = words(`${said.onTop}|${said.including}`);
const AND_THE_BILL = words(`(?:${said.onTop}|${said.including}) (?:${said.invoice}|${said.remainder}|${said.part})`);
const OF_INVOICE = words(`${said.invoice}|${said.aroundPayment}|\\S*\\d\\S*`, 'g');

/** The number in such a title is the invoice's, and not the fee's own. */
export const namesFeeOnInvoice = (title: string, vendor: string | null): boolean =>
  INVOICE.test(title) && namesFee(title, vendor);

/** Whether an expense's title names a fee on a bill of this vendor, and nothing that was paid along with it. */
export function namesFee(title: string, vendor: string | null): boolean {
  const plain = SURCHARGE.exec(title);
  const fee = plain ?? MAY_BE_SURCHARGE.exec(title);
  if (!fee) return false;
  const [before, after] = [title.slice(0, fee.index), title.slice(fee.index + fee[0].length)];
  const named = contentWords(fold(vendor ?? ''));
  const others = contentWords(fold(plain ? before : `${before} ${after}`).replace(OF_INVOICE, ' '));
  return (
    !ALONG_WITH.test(before) &&
    !AND_THE_BILL.test(after) &&
    others.every((word) => named.includes(word.replace(/'s$/, '')))
  );
}
