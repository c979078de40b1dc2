/** Tells the entries that are in already from those that are new, when statements overlap. */
import { groupBy } from '../../lib/groups.ts';
import type { BankLine } from '../line.ts';
import { bankWordsOf } from '../matching/names.ts';

export type Booking = Pick<
  BankLine,
  'date' | 'amount' | 'currency' | 'description' | 'counterparty' | 'format' | 'bankId'
>;

const slotOf = ({ date, amount, currency }: Booking): string => `${date} ${amount} ${currency}`;

/** Another format words the same entry otherwise, and one bank's next export hardly does. */
function mayBeOne(one: Booking, other: Booking): boolean {
  const [words, others] = [bankWordsOf(one).naming, bankWordsOf(other).naming];
  return one.format !== other.format || !words.length || !others.length;
}

const sharesWord = (one: Booking, other: Booking): boolean => {
  const { naming } = bankWordsOf(other);
  const [first] = bankWordsOf(one).naming;
  return first !== undefined && naming.includes(first);
};
const haveOtherIds = (one: Booking, other: Booking): boolean =>
  one.format === other.format && one.bankId !== null && other.bankId !== null && one.bankId !== other.bankId;

/** The surest first. Some banks number entries anew in each file, so equal words count for more than unequal ids. */
const LIKENESSES: ((entry: Booking, line: Booking) => boolean)[] = [
  (entry, line) => entry.bankId !== null && entry.bankId === line.bankId && entry.description === line.description,
  (entry, line) => entry.description === line.description,
  (entry, line) => entry.bankId !== null && entry.bankId === line.bankId && entry.format === line.format,
  (entry, line) => !haveOtherIds(entry, line) && sharesWord(entry, line),
  (entry, line) => !haveOtherIds(entry, line) && mayBeOne(entry, line),
];

/** Each line stands for one entry of its day and amount, so two equal payments of one day stay two. */
export function overlapOf<Entry extends Booking, Line extends Booking>(
  entries: Entry[],
  lines: Line[],
): { known: Line[]; fresh: Entry[] } {
  const slots = groupBy(lines, slotOf);
  const known: Line[] = [];
  let fresh = entries;
  for (const isSame of LIKENESSES) {
    fresh = fresh.filter((entry) => {
      const slot: Line[] = slots.get(slotOf(entry)) ?? [];
      const place = slot.findIndex((line) => isSame(entry, line));
      if (place >= 0) known.push(...slot.splice(place, 1));
      return place < 0;
    });
  }
  return { known, fresh };
}
