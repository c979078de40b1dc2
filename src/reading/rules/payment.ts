/** When a bill is to be paid, and whether it says that it has been. */
import { addDays, type Day, endOfMonth } from '../../lib/dates.ts';
import { textOf } from '../page.ts';
import { isPayment, sumOf } from './arithmetic.ts';
import { countLetters, type FindCues } from './cues.ts';
import type { DateMention } from './date.ts';
import type { Look } from './look.ts';
import { hasCue, ownLetters } from './names.ts';
import type { ChosenTotal } from './verdict.ts';

const MAX_TERM_DAYS = 366;

/** The days of "Net 30" or "payable within 14 days". Of several, the shorter ones earn a discount. */
function daysIn(line: string, findCues: FindCues): number[] {
  const net = [...line.matchAll(/\bnet ?(\d{1,3})(?![.,]?\d| ?%| {2})/gi)];
  const counted = [...line.matchAll(/(?<![\d.,/])(\d{1,3})\)? ?(?:calendar |working |business )?(\p{L}+)/gu)].filter(
    ([, , word = '']) => ownLetters(word, ['days'], findCues) === 0,
  );
  return [...net, ...counted].map(([, days]) => Number(days)).filter((days) => days <= MAX_TERM_DAYS);
}

function dueByTerms({ rows, findCues }: Look, date: Day): Day | null {
  const lines = rows.map(textOf);
  for (const [at, line] of lines.entries()) {
    if (hasCue(line, 'atOnce', findCues)) return date;
    const days = /\d/.test(line) ? daysIn(line, findCues) : [];
    const caption = countLetters(line) < 12 ? (lines[at - 1] ?? '') : '';
    if (!days.length || !hasCue(`${caption} ${line}`, 'terms', findCues) || hasCue(line, 'carried', findCues)) continue;
    const due = addDays(date, Math.max(...days));
    return hasCue(line, 'monthEnd', findCues) ? endOfMonth(due) : due;
  }
  return null;
}

/** A printed day that could be read two ways is read so that it does not lie before the bill's own. */
export function findDue(look: Look, mentions: DateMention[], date: Day | null, dayFirst: boolean): Day | null {
  const printed = mentions
    .filter(({ isDue }) => isDue)
    .flatMap((mention) => (dayFirst ? [mention.dayFirst, mention.monthFirst] : [mention.monthFirst, mention.dayFirst]))
    .filter((day) => day !== null);
  return printed.find((day) => !date || day >= date) ?? printed[0] ?? (date && dueByTerms(look, date));
}

/** A receipt for an invoice is worth what was paid, though it may also print that invoice's total and what is left. */
export function amountReceived({ entries, findCues }: Look, total: ChosenTotal | null): ChosenTotal | null {
  const priced = entries.filter(({ form }) => form === 'money');
  const paid = priced.findLast((entry) => isPayment(entry) && entry.value > 0);
  const left = priced.findLast(({ label }) => hasCue(label, 'balance', findCues));
  if (!paid || (total && total.value < 0)) return total;
  const isPart = left && left !== paid && left.value > 0 && paid.value + left.value === total?.value;
  const isAlone = paid.confidence === 1 && priced.every(({ value }) => value === paid.value);
  return isPart || isAlone ? { value: paid.value, sure: true } : total;
}

/** A stamp or a sentence says so, nothing is left to pay, or the payments come to the total. */
export function saysPaid({ rows, entries, findCues }: Look, total: number): boolean {
  const speaksOfPaid = (text: string): boolean => hasCue(text, 'paid', findCues) && !hasCue(text, 'unpaid', findCues);
  const isStamp = (text: string): boolean =>
    speaksOfPaid(text) &&
    ownLetters(text.replace(/^.*:/, ''), ['paid', 'greeting', 'filler', 'status', 'card', 'cash'], findCues) <= 2;
  const priced = new Set(entries.filter(({ form }) => form === 'money').map(({ row }) => row));
  const isCaption = (at: number): boolean =>
    (rows[at]?.cells.length ?? 0) > 2 || /:\s*$/.test(rows[at]?.cells.at(-1)?.text ?? '');
  if (rows.some(({ cells }, at) => !priced.has(at) && !isCaption(at) && cells.some(({ text }) => isStamp(text))))
    return true;

  const afterTotal = entries.slice(entries.findIndex(({ value, role }) => value === total && role !== 'other') + 1);
  const balance = afterTotal.findLast(
    ({ label }) => hasCue(label, 'balance', findCues) && !hasCue(label, 'carried', findCues),
  );
  if (balance) return balance.value === 0;
  const payments = afterTotal.filter((entry) => entry.role === 'card' || speaksOfPaid(entry.label));
  return (
    total > 0 && (payments.some(({ value }) => value === total) || sumOf(payments.map(({ value }) => value)) === total)
  );
}
