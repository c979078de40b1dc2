/** "1 EUR = 1.08 USD", "kurs USD 16.250", "what is the EUR rate?" */
import type { Day } from '../../lib/dates.ts';
import { isCurrency } from '../../lib/money.ts';
import { CURRENCY, currencyOf } from '../amounts/currencies.ts';
import { decimalMarkOf } from '../amounts/decimal-mark.ts';
import { findDays } from '../dates/days.ts';
import { compile, exactly, groupsOf, words } from '../patterns.ts';
import type { Author } from '../span.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import { withoutMonth } from './months.ts';

const said = patterns.months;
const [FROM, TO] = [`(?<from>${CURRENCY})`, `(?<to>${CURRENCY})`];
const PAIR = `${FROM}(?:(?: ${said.between} |/| )${TO})?`;
const NAMED = `(?:the )?(?:${said.rate}:?(?: ${said.of})? ${PAIR}|${PAIR} ${said.rate})`;
const WORTH = `(?:${TO} ?)?(?<figure>\\d+(?:[.,]\\d+)*)(?: ?${TO})?`;
const EQUALS = `(?: ?= ?| ${said.equals} )`;

const CUE = compile(`=|${said.rate}|^1 `);
const SET = [
  exactly(`(?:${said.setRate} )?(?:${said.rate}:? )?(?:1 ?${FROM}|${FROM} ?1)${EQUALS}${WORTH}`, '[.!]?'),
  exactly(`(?:${said.setRate} )?${NAMED}(?:${EQUALS}|:? | ${said.between} )${WORTH}`, '[.!]?'),
];
const ASK = exactly(`(?:${said.askRate} )?${NAMED}(?: ${said.askRate})?`, ' ?[.?]*');
const LEADS_TO_DAY = compile(`(?: ${said.of})* *[.!?]*$`);
const RATE_WORD = words(said.rate);

export interface RateQuestion {
  from: string;
  to?: string;
  date?: Day;
}

/** The text without the day or month that ends it. */
function dated(text: string, writer: Author): { rest: string; day?: Day }[] {
  const last = findDays(text, writer).at(-1);
  const ends = last?.day && !/[^\s.!?]/.test(text.slice(last.end)) ? last.day : null;
  const byDay =
    last && ends ? [{ rest: text.slice(0, last.start).trimEnd().replace(LEADS_TO_DAY, ''), day: ends }] : [];
  return [{ rest: text }, ...byDay, withoutMonth(text, writer.today) ?? []].flat();
}

function read(shapes: RegExp[], text: string, writer: Author): (RateQuestion & { figure: string }) | null {
  const named = (name = ''): string | undefined =>
    isCurrency(name) ? name : (currencyOf(name, writer.currency) ?? undefined);
  for (const { rest, day } of CUE.test(text) ? dated(text, writer) : []) {
    const parts = groupsOf(shapes.map((shape) => shape.exec(rest)).find(Boolean) ?? null);
    const from = named(parts.from);
    if (from) return { from, to: named(parts.to), date: day, figure: parts.figure ?? '' };
  }
  return null;
}

/** A mark before exactly three digits goes by the writer's locale, and is then shown first. */
function rateIn(figure: string, locale: string): { rate: string; isUnsure: boolean } {
  const [, whole = figure, mark = '', fraction = ''] = /^(.*)([.,])(\d+)$/.exec(figure) ?? [];
  const digits = whole.replace(/\D/g, '');
  const isUnsure = /^[1-9]\d{0,2}$/.test(whole) && fraction.length === 3;
  const isDecimal = isUnsure ? mark === decimalMarkOf(locale) : mark && !whole.includes(mark);
  return { rate: isDecimal ? `${digits}.${fraction}` : digits + fraction, isUnsure };
}

export function readNewRate(
  { request }: Utterance,
  writer: Author,
): { input: RateQuestion & { rate: string }; isUnsure: boolean } | null {
  const found = read(SET, request, writer);
  if (!found || !(found.to || RATE_WORD.test(request))) return null;
  const { figure, ...pair } = found;
  const { rate, isUnsure } = rateIn(figure, writer.locale);
  return { input: { ...pair, rate }, isUnsure };
}

export function readRateQuestion({ request }: Utterance, writer: Author): RateQuestion | null {
  const found = read([ASK], request, writer);
  return found && { from: found.from, to: found.to, date: found.date };
}
