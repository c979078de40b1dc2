/** The periods that a question can name: days, weeks, months, quarters, halves and years. */

import type { Day } from '../../lib/dates.ts';
import { addDays } from '../../lib/dates.ts';
import { COUNT, countOf } from '../amounts/number-words.ts';
import { fill, groupsOf, keyFinder, matchesOf, words } from '../patterns.ts';
import type { Span } from '../span.ts';
import { blank, spanOf } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import type { CalendarUnit, NamedPeriod, Period } from './calendar.ts';
import { days, months, rolling, unitBack, yearOf } from './calendar.ts';
import { MONTH, monthOf } from './calendar-words.ts';
import { findDays } from './days.ts';

export interface PeriodMention extends Span {
  period: NamedPeriod;
}

type Rule = [pattern: string, read: (parts: Partial<Record<string, string>>, today: Day) => NamedPeriod];

const said = patterns.periods;
const { beforeNth, afterNth, ofMonth, onePrefix } = patterns.days;
const A_FEW = 3;
const CENTURY_YEAR = '(?:19|20)\\d\\d';
const YEAR = `(?<year>${CENTURY_YEAR})`;
const SLOTS = {
  unit: `(?<unit>${Object.values(said.units).join('|')})`,
  ordinal: `(?<ordinal>${Object.values(said.ordinals).join('|')})`,
  count: `(?<!\\p{Sc} ?|\\d[.,]|\\b${said.notBeforeCount} )${COUNT}`,
  month: `(?:${said.beforeMonth} )?(?<month>${MONTH})\\.?`,
  inYear: `(?:,? (?:${said.beforeYear} )?(?<year>${CENTURY_YEAR}|'\\d\\d|(?<thisYear>${said.thisYear})|${said.lastYear}))?`,
};
const nth = (name: string): string => `(?:${beforeNth}\\.? )?(?<${name}>\\d\\d?)${afterNth}?`;
const DAYS = `${nth('first')}(?:(?: ?- ?| ${said.betweenDays} )${nth('last')})?`;
const NO_MONEY_BEFORE = `(?<!\\p{Sc} ?|\\p{L}-|[#/]|\\d[.,]|\\b${said.notBeforeDate} )`;
const NO_MONEY_AFTER = `(?![.,]\\d|-(?!${CENTURY_YEAR}\\b)\\w| ?(?:\\p{Sc}(?!\\d)|${said.notAfterDate}\\b)| ${said.betweenAmounts} (?!${CENTURY_YEAR}\\b)\\d{3})`;

const unitOf = keyFinder(said.units) as (word?: string) => CalendarUnit;
const ordinalKeyOf = keyFinder(said.ordinals);
const ordinalOf = (word?: string): number => Number(ordinalKeyOf(word));

/** Places a period in the year that was said, if one was. */
const yearly =
  (periodIn: (year: number, parts: Parameters<Rule[1]>[0]) => Period | null): Rule[1] =>
  (parts, today) => {
    const { year, thisYear } = parts;
    if (!year) return (chosen) => periodIn(chosen, parts);
    return periodIn(/\d/.test(year) ? Number(year.replace("'", '20')) : yearOf(today) - (thisYear ? 0 : 1), parts);
  };
const partOfYear = (size: number): Rule[1] =>
  yearly((year, { ordinal }) => months(year, (ordinalOf(ordinal) - 1) * size + 1, size));
const daysOfMonth = yearly((year, { month, first, last }) => days(year, monthOf(month), first, last));
const numberedMonth: Rule[1] = ({ year, month }) => months(Number(year), Number(month));
const unitsBack =
  (back: number): Rule[1] =>
  ({ unit }, today) =>
    unitBack(unitOf(unit), back, today);
const rollingUnits: Rule[1] = ({ unit, count }, today) => rolling(unitOf(unit), countOf(count), today);

const RULES: Rule[] = [
  [
    `${said.lastWeekOfMonth} {month}{inYear}`,
    yearly((year, { month }) => rolling('week', 1, months(year, monthOf(month)).to)),
  ],
  [
    `${said.nthWeekOfMonth} {month}{inYear}`,
    yearly((year, { month, ordinal }) => {
      const last = ordinalOf(ordinal) * 7;
      return days(year, monthOf(month), String(last - 6), String(last));
    }),
  ],
  [
    '(?<!-)(?<year>\\d{4})[-/](?<month>\\d\\d?)[-/](?<day>\\d\\d?)',
    ({ year, month, day }) => days(Number(year), Number(month), day),
  ],
  [`(?<![-/])${YEAR}[-/](?<month>0[1-9]|1[0-2])(?![-/]\\d)`, numberedMonth],
  [`(?<![-/.])(?<month>0?[1-9]|1[0-2])/${YEAR}`, numberedMonth],
  [`${NO_MONEY_BEFORE}(?<!${MONTH} )${DAYS} (?:${ofMonth} )?{month}{inYear}`, daysOfMonth],
  [`{month} ${DAYS}${NO_MONEY_AFTER}{inYear}`, daysOfMonth],
  [
    said.lastMonthNamed,
    (parts, today) => {
      const month = monthOf(parts.month);
      return months(yearOf(today) - (month < Number(today.slice(5, 7)) ? 0 : 1), month);
    },
  ],
  [`(?!${said.notAMonth}\\b){month}{inYear}`, yearly((year, { month }) => months(year, monthOf(month)))],
  [`${YEAR}[ -]?q(?<ordinal>[1-4])`, partOfYear(3)],
  [`q(?<ordinal>[1-4])[-/]?${YEAR}`, partOfYear(3)],
  [said.lastQuarterOfYear, yearly((year) => months(year, 10, 3))],
  [`${said.quarter}{inYear}`, partOfYear(3)],
  [`${said.half}{inYear}`, partOfYear(6)],
  ...Object.entries(said.toDate).map(
    ([unit, pattern]): Rule => [
      `${pattern}(?! \\d{4})`,
      (_, today) => ({ from: unitBack(unit as CalendarUnit, 0, today).from, to: today }),
    ],
  ),
  [said.startOfUnit, unitsBack(0)],
  [said.rollingUnits, rollingUnits],
  [said.rollingUnit, rollingUnits],
  [
    `(?:{count} |${onePrefix}){unit} ${said.ago}`,
    ({ count, unit }, today) => unitBack(unitOf(unit), countOf(count), today),
  ],
  [said.unitBeforeLast, unitsBack(2)],
  [
    said.weekend,
    (_, today) => {
      const saturday = addDays(today, -((new Date(today).getUTCDay() + 1) % 7));
      return { from: saturday, to: addDays(saturday, 1) };
    },
  ],
  [
    said.dayOfRecentMonth,
    ({ day = '1', last }, today) => {
      const { from } = unitBack('month', last ? 1 : 0, today);
      return days(yearOf(from), Number(from.slice(5, 7)), day);
    },
  ],
  [said.earlierToday, (_, today) => ({ from: today, to: today })],
  [said.fewUnits, ({ unit, two }, today) => rolling(unitOf(unit), two ? 2 : A_FEW, today)],
  [said.recently, (_, today) => rolling('day', 30, today)],
  [said.sameUnitLastYear, ({ unit }, today) => unitBack(unitOf(unit), 0, `${yearOf(today) - 1}${today.slice(4, 8)}01`)],
  [said.wholeYear, yearly((year) => months(year, 1, 12))],
  [said.unitSoFar, unitsBack(0)],
  [said.lastUnit, unitsBack(1)],
  [said.thisUnit, unitsBack(0)],
  [said.nextUnit, unitsBack(-1)],
];
const PATTERNS = RULES.map(([pattern, read]) => ({ pattern: words(fill(pattern, SLOTS), 'g'), read }));
const BARE_YEAR = words(`(?:${said.yearLabel} ?)?${NO_MONEY_BEFORE}((?:19[89]|20[0-4])\\d)${NO_MONEY_AFTER}`, 'g');

/** In the order of the text. */
export function findPeriods(text: string, calendar: { today: Day; locale: string }): PeriodMention[] {
  const found: PeriodMention[] = [];
  for (const { pattern, read } of PATTERNS) {
    for (const match of matchesOf(pattern, blank(text, found))) {
      found.push({ ...spanOf(match), period: read(groupsOf(match), calendar.today) });
    }
  }
  for (const { day, ...span } of findDays(blank(text, found), calendar)) {
    found.push({ ...span, period: day === null ? null : { from: day, to: day } });
  }
  for (const match of matchesOf(BARE_YEAR, blank(text, found))) {
    found.push({ ...spanOf(match), period: months(Number(match[1]), 1, 12) });
  }
  return found.sort((a, b) => a.start - b.start);
}
