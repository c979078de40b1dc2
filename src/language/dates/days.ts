import { addDays, type Day, dayOf, writesDayFirst } from '../../lib/dates.ts';
import { COUNT, countOf } from '../amounts/number-words.ts';
import { compile, fill, groupsOf, matchesOf, WORD_START, words } from '../patterns.ts';
import { type Author, blank, type Span, spanOf } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import { MONTH, monthOf, WEEKDAY, weekdayOf } from './calendar-words.ts';

export interface DayMention extends Span {
  /** Null when the words name a day that the calendar lacks, or a period such as "last week". */
  day: Day | null;
}

type Calendar = Omit<Author, 'currency'>;
type Parts = Partial<Record<string, string>>;
type Rule = [pattern: string, read: (parts: Parts, writer: Calendar) => Day | null];

/** A day with no year this little ahead is a plan or a slip, not something from a year ago. */
const NEAR_FUTURE_DAYS = 31;

const said = patterns.days;
const SLOTS = { count: COUNT, nth: '(?<nth>\\d\\d?)', month: `(?<month>${MONTH})`, weekday: `(?<weekday>${WEEKDAY})` };
const LEAD = `(?:${said.on} )?(?:(?:${said.beforeWeekday} )?${WEEKDAY},? )?(?:${said.beforeNth}\\.? ?)?`;
const NO_PRICE = `(?![.,]\\d| ?(?:\\p{Sc}(?!\\d)|${patterns.amounts.moneyAfter}\\b))`;
const YEAR = `(?<year>20[0-3]\\d|19\\d\\d)${NO_PRICE}`;
const NOT_MONEY = '(?<!\\p{Sc} ?|rp\\.? ?|\\d[.,/-])';
const [FIRST, SECOND] = ['(?<first>\\d\\d?)', '(?<second>\\d\\d?)'];

function dated(today: Day, year: string | undefined, month: number, day: number): Day | null {
  if (year) return dayOf(Number(year.padStart(4, '20')), month, day);
  const thisYear = Number(today.slice(0, 4));
  const days = [thisYear, thisYear - 1].map((candidate) => dayOf(candidate, month, day));
  return days.find((found) => found && found <= addDays(today, NEAR_FUTURE_DAYS)) ?? null;
}

function numeric({ first, second, year }: Parts, { today, locale }: Calendar): Day | null {
  const [a, b] = [Number(first), Number(second)];
  const dayFirst = a > 12 || (b <= 12 && writesDayFirst(locale));
  return dayFirst ? dated(today, year, b, a) : dated(today, year, a, b);
}

const named: Rule[1] = ({ nth, month, year }, { today }) => dated(today, year, monthOf(month), Number(nth));

function latestNth(today: Day, nth: number): Day | null {
  const days = Array.from({ length: 62 }, (_, back) => addDays(today, -back));
  return days.find((day) => Number(day.slice(8)) === nth) ?? null;
}

function latestWeekday(today: Day, name: string | undefined, beforeToday: boolean): Day {
  const back = (new Date(today).getUTCDay() - weekdayOf(name) + 7) % 7;
  return addDays(today, -(back || (beforeToday ? 7 : 0)));
}

const back =
  (days: number): Rule[1] =>
  (_, { today }) =>
    addDays(today, -days);

const RULES: Rule[] = [
  [
    `${LEAD}(?<!-)(?<year>\\d{4})[-/]${FIRST}[-/]${SECOND}`,
    ({ year, first, second }) => dayOf(Number(year), Number(first), Number(second)),
  ],
  [`${LEAD}${NOT_MONEY}${FIRST}[-/.]${SECOND}[-/.](?<year>20\\d\\d|19\\d\\d|\\d\\d)(?![.,]\\d)`, numeric],
  [`${LEAD}${NOT_MONEY}{nth}(?:{month}|[-/]{month}[-/])(?<year>(?:20)?\\d\\d)(?![.,]\\d)`, named],
  [
    `${LEAD}${NOT_MONEY}{nth}${said.afterNth}?(?: ${said.ofMonth} |[ -])?{month}(?! \\d\\d?(?:${said.afterNth}|, 20\\d\\d| *$))\\.?(?:[-,]? ?${YEAR})?`,
    named,
  ],
  [`${LEAD}{month}\\.? (?:${patterns.common.the} )?{nth}${said.afterNth}?${NO_PRICE}(?:,? ${YEAR})?`, named],
  [`${LEAD}${NOT_MONEY}(?!24/7|1/2 |7/11)${FIRST}/${SECOND}(?![/.,]\\d)`, numeric],
  [`${said.on} (?<first>[0-3]\\d)-(?<second>[0-3]\\d)(?![-/.,:]\\d)`, numeric],
  [said.dayOfMonth, ({ nth }, { today }) => latestNth(today, Number(nth))],
  [said.twoDaysAgo, back(2)],
  [`{count} ?${said.dayUnit} ${said.ago}`, ({ count }, { today }) => addDays(today, -countOf(count))],
  [
    `(?:{count} |${said.onePrefix})${said.weekUnit} ${said.ago}`,
    ({ count }, { today }) => addDays(today, -7 * countOf(count)),
  ],
  [said.lastWeekday, ({ weekday }, { today }) => latestWeekday(today, weekday, true)],
  [`(?<!${said.forPeriod} )${said.noOneDay}`, () => null],
  [said.yesterday, back(1)],
  [said.today, back(0)],
  [
    `(?:${said.onWeekday} {weekday}|(?<!(?:${WORD_START}${said.notBeforeWeekday}|\\d) )(?!${said.weekdayOrWord}\\b){weekday}(?!'s))(?! ${said.notAfterWeekday})(?: ${said.partOfDay})?`,
    ({ weekday }, { today }) => latestWeekday(today, weekday, false),
  ],
];
/** Most messages name no day. A rule that needs one of these is tried only where this cheaper search finds it. */
const CUES: [part: string, cue: RegExp][] = [
  ['{month}', compile(MONTH)],
  [SECOND, /\d[-/.]\d+[-/.]\d|\d\/\d/],
  [` ${said.ago}`, compile(said.ago)],
  ['{weekday}', compile(WEEKDAY)],
];
const PATTERNS = RULES.map(([pattern, read]) => ({
  pattern: words(fill(pattern, SLOTS), 'g'),
  cue: CUES.find(([part]) => pattern.includes(part))?.[1],
  read,
}));

/** The days that a text names, in its order. Whatever leaves the year or the week open means the latest such day. */
export function findDays(text: string, writer: Calendar): DayMention[] {
  const mentions: DayMention[] = [];
  for (const { pattern, cue, read } of PATTERNS) {
    if (cue && !cue.test(text)) continue;
    for (const match of matchesOf(pattern, blank(text, mentions))) {
      mentions.push({ ...spanOf(match), day: read(groupsOf(match), writer) });
    }
  }
  return mentions.sort((a, b) => a.start - b.start);
}
