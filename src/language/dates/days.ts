import { addDays, type Day, dayOf, writesDayFirst } from '../../lib/dates.ts';
import { NUMBER_WORDS, valueOfWords } from '../amounts/number-words.ts';
import { words } from '../patterns.ts';
import { type Author, blank, type Span, spanOf } from '../span.ts';
import { MONTH, monthOf, WEEKDAY, weekdayOf } from './calendar-words.ts';

export interface DayMention extends Span {
  /** Null when the words name a day that the calendar lacks, or a stretch such as "last week". */
  day: Day | null;
}

type Calendar = Omit<Author, 'currency'>;
type Rule = [pattern: string, read: (parts: string[], writer: Calendar) => Day | null];

/** A day with no year this little ahead is a plan or a slip, not something from a year ago. */
const NEAR_FUTURE_DAYS = 31;

const LEAD = `(?:(?:on|dated|pada|per) )?(?:(?:hari )?${WEEKDAY},? )?(?:(?:the|tgl|tanggal)\\.? ?)?`;
const NTH = '(\\d\\d?)(?:st|nd|rd|th)?';
const NO_PRICE = '(?![.,]\\d| ?(?:\\p{Sc}(?!\\d)|(?:k|rb|ribu|jt|juta|dollars|bucks|euros?|yen|usd|eur)\\b))';
const YEAR = `(?:,? (20[0-3]\\d|19\\d\\d)${NO_PRICE})?`;
const NOT_MONEY = '(?<!\\p{Sc} ?|rp\\.? ?|\\d[.,/-])';
const COUNT = `(\\d{1,3}|an?|${NUMBER_WORDS})`;
const PART_OF_DAY = '(?:morning|afternoon|evening|night|pagi|siang|sore|malam|malem)';
const AGO = '(?:ago|back|(?:yang |yg )?lalu|kemarin)';

const countOf = (count = ''): number => Number(count) || valueOfWords(count) || 1;

function dated(today: Day, year: string | undefined, month: number, day: number): Day | null {
  if (year) return dayOf(Number(year.padStart(4, '20')), month, day);
  const thisYear = Number(today.slice(0, 4));
  const days = [thisYear, thisYear - 1].map((candidate) => dayOf(candidate, month, day));
  return days.find((found) => found && found <= addDays(today, NEAR_FUTURE_DAYS)) ?? null;
}

function numeric([first, second, year]: string[], { today, locale }: Calendar): Day | null {
  const [a, b] = [Number(first), Number(second)];
  const dayFirst = a > 12 || (b <= 12 && writesDayFirst(locale));
  return dayFirst ? dated(today, year, b, a) : dated(today, year, a, b);
}

function latestNth(today: Day, nth: number): Day | null {
  const days = Array.from({ length: 62 }, (_, back) => addDays(today, -back));
  return days.find((day) => Number(day.slice(8)) === nth) ?? null;
}

function latestWeekday(today: Day, name: string, beforeToday: boolean): Day {
  const back = (new Date(today).getUTCDay() - weekdayOf(name) + 7) % 7;
  return addDays(today, -(back || (beforeToday ? 7 : 0)));
}

const back =
  (days: number): Rule[1] =>
  (_, { today }) =>
    addDays(today, -days);

const RULES: Rule[] = [
  [`${LEAD}(?<!-)(\\d{4})[-/](\\d\\d?)[-/](\\d\\d?)`, ([y, m, d]) => dayOf(Number(y), Number(m), Number(d))],
  [`${LEAD}${NOT_MONEY}(\\d\\d?)[-/.](\\d\\d?)[-/.](20\\d\\d|19\\d\\d|\\d\\d)(?![.,]\\d)`, numeric],
  [
    `${LEAD}${NOT_MONEY}${NTH}(?: of |[ -])?(${MONTH})(?! \\d\\d?(?:st|nd|rd|th|, 20\\d\\d| *$))\\.?(?:[-,]? ?(20[0-3]\\d|19\\d\\d)${NO_PRICE})?`,
    ([day, month = '', year], { today }) => dated(today, year, monthOf(month), Number(day)),
  ],
  [
    `${LEAD}(${MONTH})\\.? (?:the )?${NTH}${NO_PRICE}${YEAR}`,
    ([month = '', day, year], { today }) => dated(today, year, monthOf(month), Number(day)),
  ],
  [`${LEAD}${NOT_MONEY}(?!24/7|1/2 |7/11)(\\d\\d?)/(\\d\\d?)(?![/.,]\\d)`, numeric],
  [
    '(?:on )?the (\\d\\d?)(?:st|nd|rd|th)(?! (?:floor|time|street|st|ave))|(?:pada )?(?:tgl|tanggal)\\.? ?(\\d\\d?)',
    ([nth, tanggal], { today }) => latestNth(today, Number(nth ?? tanggal)),
  ],
  ['(?:the )?day before yesterday|(?:kemarin|kemaren|kmrn) lusa', back(2)],
  [`${COUNT} ?(?:days?|hari|hr) ${AGO}`, ([count], { today }) => addDays(today, -countOf(count))],
  [`(?:${COUNT} |se)(?:weeks?|minggu|pekan) ${AGO}`, ([count], { today }) => addDays(today, -7 * countOf(count))],
  [
    `(?:on )?(?:last|this past|past) (${WEEKDAY})(?: ${PART_OF_DAY})?|(?:on |pada )?(?:hari |(?!minggu))(${WEEKDAY}) (?:last week|(?:minggu |yang )?lalu|kemarin|kemaren)`,
    ([english, indonesian], { today }) => latestWeekday(today, english ?? indonesian ?? '', true),
  ],
  [
    "(?<!for |untuk )(?:last (?:week|weekend|month|year)(?!')|(?:minggu|pekan|bulan|tahun) (?:yang |yg )?(?:lalu|kemarin))",
    () => null,
  ],
  [
    `(?:yesterday|yday|yest|ytd|kemarin|kemaren|kmrn|kmarin|kmrin)(?:'s)?(?: ${PART_OF_DAY})?|last night|semalam|semalem|tadi mal[ae]m`,
    back(1),
  ],
  [
    `(?:earlier )?today(?:'s)?|tonight|this ${PART_OF_DAY}|just now|(?:hari|hr|${PART_OF_DAY}) ini|tadi(?: ${PART_OF_DAY})?|barusan`,
    back(0),
  ],
  [
    `(?:(?:on|this|pada hari|hari|pada) (${WEEKDAY})|(?<!ruby |next |per |\\d )(?!sun\\b|sat\\b|minggu|mon\\b|wed\\b)(${WEEKDAY})(?!'s))(?! depan)(?: ${PART_OF_DAY})?`,
    ([led, bare], { today }) => latestWeekday(today, led ?? bare ?? '', false),
  ],
];
const PATTERNS = RULES.map(([pattern, read]) => ({ pattern: words(pattern, 'g'), read }));

/** The days that a text names, in its order. Whatever leaves the year or the week open means the latest such day. */
export function findDays(text: string, writer: Calendar): DayMention[] {
  const mentions: DayMention[] = [];
  for (const { pattern, read } of PATTERNS) {
    for (const match of blank(text, mentions).matchAll(pattern)) {
      mentions.push({ ...spanOf(match), day: read(match.slice(1), writer) });
    }
  }
  return mentions.sort((a, b) => a.start - b.start);
}
