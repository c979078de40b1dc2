import type { Day } from '../../lib/dates.ts';
import type { LineShare, MinorAmount } from '../line.ts';

/** Something that a line may pay. Its amount is what no line has paid yet, and negative for a credit note. */
export interface Payable extends MinorAmount {
  /** `document`, or the kind of its source. */
  kind: string;
  id: string;
  /** Whom the money goes to, in each spelling that is known. */
  names: string[];
  /** What a payment may quote, such as an invoice number. */
  number: string | null;
  /** The day of the purchase, or from which it is owed. */
  date: Day;
  /** It is paid some time later, as an invoice is, and not on the spot. */
  isOwed: boolean;
  due?: Day | null;
  ownerId?: string;
  /** No line may take it without a person's word, as when somebody paid it with their own money. */
  needsWord?: boolean;
  /** The bank may have taken more than the paper says. */
  mayBeTipped?: boolean;
  /** About what it comes to in the office's currency, when it is in another and a rate is known. */
  worth?: MinorAmount | null;
}

/** What a line settles of the `amount` that is left. One that pays nothing else is charged whole, and may pay only a part. */
export function shareIn(
  { kind, id, amount: left, currency }: Pick<Payable, 'kind' | 'id' | 'amount' | 'currency'>,
  line: MinorAmount,
  isOnly: boolean,
): LineShare {
  const charged = isOnly ? -line.amount : left;
  const isPart = currency === line.currency && charged > 0 && charged < left;
  return { kind, id, settles: { amount: isPart ? charged : left, currency }, charged, ...(isPart && { isPart }) };
}

/** A feature whose records a line can pay without being new spending, such as claims. Each method may run twice. */
export interface PayableSource {
  kind: string;
  /** All that waits to be paid. */
  open(): Promise<Payable[]>;
  /** Only whole amounts are paid. False when it no longer waits for this line. */
  pay(id: string, line: { id: string; date: Day }): Promise<boolean>;
  unpay(id: string, lineId: string): Promise<void>;
}
