/** "I paid INV-2058", "has it been paid?", "what is due this week?" Every word must be accounted for. */
import { addDays, type Day } from '../../lib/dates.ts';
import { findAmounts } from '../amounts/amounts.ts';
import { type Changes, readCorrection } from '../corrections/corrections.ts';
import { yearOf } from '../dates/calendar.ts';
import { findPeriods } from '../dates/date-ranges.ts';
import { findDays } from '../dates/days.ts';
import { totalsOf } from '../expenses/expenses.ts';
import { compile, exactly, fill, groupsOf, keyFinder, madeOf, startingWith, words } from '../patterns.ts';
import { type Author, blank, GAP } from '../span.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import { splitReferences } from './references.ts';

const SOON_DAYS = 7;
const MAX_NAME_WORDS = 4;
const DAYS_IN: Record<string, number> = { day: 1, week: 7, month: 30 };
const said = patterns.payments;

/** "INV-2058" anywhere, and "2058" after the word for an invoice. */
const OWN_NUMBER = words(
  `(?<![/-])(?!rp|usd|eur|idr)\\p{L}{1,6}[-/]?\\d[\\p{L}\\d/-]+|\\p{L}+(?:[-/]\\p{L}+)+[-/]\\d[\\p{L}\\d/-]*|(?<=${said.invoice}\\.? (?:no\\.? |number |nomor )?)#?\\d[\\p{L}\\d/-]*(?![.,]\\d)`,
);
const [INVOICE, IT] = [words(said.invoice), words(`${patterns.common.it}|\\p{L}+${patterns.common.suffix}`)];
const AROUND_BILLER = compile(`(?:'s)? ?${INVOICE.source}`, 'g');
const [HAS_PAID, NOT_PAID, PART] = [words(said.hasPaid), words(said.notPaid), words(said.part)];
const [REMAINDER, TOWARDS] = [words(said.remainder), words(said.towards)];
const [ONLY_PART, JUST_PAID] = [exactly(said.part), exactly(said.justPaid, '[.!]*')];
const [NOT_THE_AMOUNT, FRACTION] = [compile(said.notTheAmount), words(said.fraction)];
const WITH_FEE = compile(`,? ${said.onTop} (?:${said.fee} (?:of )?${GAP}+|${GAP}+ ${said.fee})[.!]*$`);
const OF_INVOICE = words(said.ofInvoice);
const ASKING = startingWith(said.asking);
const QUESTION_TAG = compile(` ${said.questionTag}$`);
const SHORT_QUESTION = exactly(said.shortQuestion, '\\?*');
const STANDING = words(said.standing);
const OF_A_REPORT = words(`${said.notPaid}|${said.hasPaid}|${said.part}|${said.aroundPayment}`, 'g');
const OF_A_QUESTION = words(`${said.standing}|${said.aroundQuestion}`, 'g');
const [DUE, OVERDUE, OPEN] = [words(said.due), words(said.overdue), words(said.open)];
const [SOON, TOMORROW] = [words(said.soon), words(said.tomorrow)];
const OF_A_LIST = words([said.overdue, said.due, said.open, said.soon, said.tomorrow, said.aroundList].join('|'), 'g');
const UNITS = Object.keys(DAYS_IN).map((unit) => patterns.periods.units[unit]);
const WITHIN = words(fill(said.withinUnits, { count: '(?<count>\\d{1,3})', unit: `(?<unit>${UNITS.join('|')})` }));
const unitOf = keyFinder(patterns.periods.units);
const [REMIND, OFF, ON] = [words(said.remind), words(said.remindersOff), words(said.remindersOn)];
const OF_REMINDERS = madeOf([said.remindersOff, said.remindersOn, said.remind, said.aroundReminders].join('|'));

/** How a message names an invoice. With none of these, it says "it" or nothing. */
export interface InvoiceMention {
  /** A call code, its end, or the invoice's own number. */
  reference?: string;
  /** The words that are left over, which only a vendor's name may be. */
  name?: string;
  saysIt: boolean;
}

function withoutReference(text: string): { reference?: string; rest: string } | null {
  const { references, rest } = splitReferences(text);
  const own = OWN_NUMBER.exec(text)?.[0];
  if (references.length > 1) return null;
  if (references[0] && (!own || references[0].includes(own.toUpperCase()))) return { reference: references[0], rest };
  return own ? { reference: own.replace('#', ''), rest: text.replace(own, ' ') } : { rest: text };
}

/** Null when more is left than a name could be. */
function leftOver(text: string, known: RegExp): { name?: string } | null {
  const left =
    text
      .replace(known, ' ')
      .replace(/['’]s\b/g, '')
      .match(/[\p{L}\p{N}&]+/gu) ?? [];
  if (left.length > MAX_NAME_WORDS) return null;
  return left.length ? { name: left.join(' ') } : {};
}

const isQuestion = (text: string): boolean => text.endsWith('?') || ASKING.test(text) || QUESTION_TAG.test(text);

export interface PaymentReport extends InvoiceMention {
  paid: boolean;
  amount?: string;
  /** A fee on top of all that was open. */
  excess?: string;
  currency?: string;
  date?: Day;
  /** It was a part, a share or all but some, or an amount that can be read two ways. */
  needsAmount: boolean;
  /** It has a figure for what was paid, whether or not that could be read. */
  hasFigure: boolean;
  /** It is worded as a payment on an earlier invoice: "$100 of the Acme bill". */
  isTowards: boolean;
}

/** "paid", "already paid by card" */
export const saysJustPaid = (text: string): boolean => JUST_PAID.test(text);

/** "I paid INV-2058 yesterday", "paid $100 of it", "0009 is not paid" */
export function readPaymentReport({ request }: Utterance, writer: Author): PaymentReport | null {
  const named = (HAS_PAID.test(request) || NOT_PAID.test(request)) && !isQuestion(request) && withoutReference(request);
  if (!named) return null;
  const text = named.rest.replace(FRACTION, ' ');
  const days = findDays(text, writer);
  const undated = blank(text, days, ' ');
  // "Half" is no fifty cents.
  const amounts = findAmounts(undated, writer).filter(({ start, end }) => !ONLY_PART.test(undated.slice(start, end)));
  const marked = blank(undated, amounts).trimEnd();
  const [fee, isIndirect] = [WITH_FEE.test(marked), text !== named.rest || NOT_THE_AMOUNT.test(marked)];
  const rest = marked.replace(WITH_FEE, '').replace(NOT_THE_AMOUNT, ' ').replaceAll(GAP, ' ');
  const left = leftOver(rest, OF_A_REPORT);
  const [[day], [amount]] = [days, amounts];
  if (!left || days.length > 1 || amounts.length > 1 || (day && !(day.day && day.day <= writer.today))) return null;
  if (!named.reference && left.name && !INVOICE.test(rest)) return null;
  const [value, another] = amount && !isIndirect ? totalsOf(amount, amount.currency ?? writer.currency) : [];
  if (fee && another) return null;
  return {
    ...left,
    reference: named.reference,
    saysIt: IT.test(rest) || REMAINDER.test(rest) || saysJustPaid(request),
    isTowards: fee || isIndirect || TOWARDS.test(rest),
    paid: !NOT_PAID.test(rest),
    ...(!another && (fee ? { excess: value } : { amount: value })),
    hasFigure: Boolean(amount),
    currency: amount?.currency ?? undefined,
    date: day?.day ?? undefined,
    needsAmount: Boolean(another) || isIndirect || (!amount && PART.test(rest)),
  };
}

/** "no, it was $110", right after a payment was noted. Null when it changes anything but an amount or a day. */
export function readPaymentCorrection(
  text: string,
  writer: Author,
  isExpected: boolean,
): Pick<Changes, 'totals' | 'currency' | 'date'> | null {
  const changes = OF_INVOICE.test(text) ? null : readCorrection(text, writer, isExpected);
  const { totals = [], currency, date, ...others } = changes ?? {};
  return (totals.length || date) && !Object.keys(others).length ? { totals, currency, date } : null;
}

/** Whose bill an expense says that it pays. Where no vendor was found, "acme bill" still gives a name to look for. */
export function readBilledName(title: string, vendor: string | null): string | null {
  if (!INVOICE.test(title)) return null;
  return (vendor ?? title).replace(AROUND_BILLER, '').trim() || null;
}

/** "has it been paid?", "when is INV-2058 due?" */
export function readPaymentQuestion({ request }: Utterance): InvoiceMention | null {
  const named = STANDING.test(request) && isQuestion(request) && withoutReference(request);
  const left = named && leftOver(named.rest, OF_A_QUESTION);
  if (!named || !left || (!named.reference && left.name && !INVOICE.test(named.rest))) return null;
  return { ...left, reference: named.reference, saysIt: IT.test(named.rest) || SHORT_QUESTION.test(request) };
}

/** The last day that a question about what is due reaches to, and the text without it. */
function takeLastDay(text: string, writer: Author): { by?: Day; rest: string } {
  const { today } = writer;
  const within = WITHIN.exec(text);
  const { count, unit } = groupsOf(within);
  if (within)
    return {
      by: addDays(today, Number(count) * (DAYS_IN[unitOf(unit) ?? 'day'] ?? 1)),
      rest: text.replace(within[0], ' '),
    };
  const [mention] = findPeriods(text, writer);
  if (!mention)
    return {
      by: TOMORROW.test(text) ? addDays(today, 1) : SOON.test(text) ? addDays(today, SOON_DAYS) : undefined,
      rest: text,
    };
  const { period } = mention;
  const choices = typeof period === 'function' ? [0, 1].map((ahead) => period(yearOf(today) + ahead)) : [period];
  const named = choices.find((choice) => choice && choice.to >= today) ?? choices[0];
  // "By Friday" is read as the last one, and here means the next.
  const isWeekday = named && named.from === named.to && named.to < today && addDays(named.to, 7) >= today;
  return { by: isWeekday ? addDays(named.to, 7) : named?.to, rest: blank(text, [mention], ' ') };
}

/** "what is due this week?", "which invoices are overdue?", "how much do we owe Acme?" */
export function readDueQuestion(
  { request }: Utterance,
  writer: Author,
): { overdue: boolean; by?: Day; name?: string } | null {
  if (![DUE, OVERDUE, OPEN].some((pattern) => pattern.test(request)) || SHORT_QUESTION.test(request)) return null;
  const { by, rest } = takeLastDay(request, writer);
  const left = /\d/.test(rest) ? null : leftOver(rest, OF_A_LIST);
  return left && { ...left, by, overdue: OVERDUE.test(rest) && !DUE.test(rest.replace(OVERDUE, '')) };
}

/** "stop reminding me of due invoices" */
export function readReminderChoice({ request }: Utterance): { on: boolean } | null {
  if (!REMIND.test(request) || !OF_REMINDERS.test(request)) return null;
  return OFF.test(request) ? { on: false } : ON.test(request) ? { on: true } : null;
}
