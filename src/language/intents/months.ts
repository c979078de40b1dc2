/** Asking about a month, closing and reopening it, its package, and its late papers. */
import { referencesIn } from '../../documents/call-code.ts';
import type { Day } from '../../lib/dates.ts';
import { daysOf, type Month, monthBefore, monthOfDay } from '../../months/month.ts';
import { MONTH, monthOf } from '../dates/calendar-words.ts';
import { compile, exactly, fill, groupsOf, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';

const said = patterns.months;
const { periods } = patterns;
const unit = periods.units.month;

const NAME = [
  '(?<iso>\\d{4}-\\d\\d)',
  `(?<name>${MONTH})(?:,? (?<year>(?:19|20)\\d\\d))?(?:'s)?`,
  `(?<last>${fill(periods.lastUnit, { unit })})`,
  `(?<current>${fill(periods.thisUnit, { unit })})`,
].join('|');
/** "the books for November", "November's books", "the month", or nothing. It begins with its own space. */
const month = `(?: ${said.of})?(?: (?<books>${said.books}))?(?:(?: ${said.of})?(?: the)? (?:${NAME}))?(?: (?<books>${said.books}))?`;

/** The text is given a space in front, so that a month may open it. */
const whole = (pattern: string): RegExp => exactly(` ?${fill(pattern, { month })}`, ' ?[.!?]*');

const SHOW = whole(said.show);
const CLOSE = whole(`${said.close}{month}(?:,? ${said.anyway})?`);
const ANYWAY = words(said.anyway);
const CLOSE_IT = whole(`${said.close}(?: ${patterns.common.it})?(?: ${said.anyway})?`);
const REOPEN = whole(`${said.reopen}{month}(?: ${said.again})?(?:(?:[,:;]| [-–]|,? ${said.because}) (?<reason>.+?))?`);
const PACKAGE = whole(
  `(?:${said.send} |/)?${said.package}(?: ${said.forAccountant})?{month}(?: ${said.forAccountant})?`,
);
const NAMED_PACKAGE = whole(`(?:${said.send})?{month} ${said.package}(?: ${said.forAccountant})?`);
const BOOK_LATE = whole(fill(said.bookLate, { code: `(?:${patterns.common.it}|\\S*\\d)` }));
const OF_ACCOUNTS = compile(`^/|${said.bookkeeping}`);

export interface MonthRequest {
  month: Month;
  /** The person did not name it. It is then the month before today's. */
  isAssumed: boolean;
}

type Parts = ReturnType<typeof groupsOf>;

/** A name without a year means the latest such month. */
function monthIn({ iso, name, year, last, current }: Parts, today: Day): MonthRequest {
  const now = monthOfDay(today);
  const inYear = (each: number | string): Month => `${each}-${String(monthOf(name)).padStart(2, '0')}`;
  const thisYear = Number(today.slice(0, 4));
  const latest = inYear(inYear(thisYear) > now ? thisYear - 1 : thisYear);
  const named = iso ?? (name && (year ? inYear(year) : latest)) ?? (current && now);
  return { month: named ?? monthBefore(now), isAssumed: !named && !last };
}

/** "Status" and "close" alone may be about anything, so the month or the books must be named. */
function read(pattern: RegExp, text: string, today: Day): (MonthRequest & { reason?: string }) | null {
  const match = pattern.exec(` ${text}`);
  if (!match) return null;
  const parts = groupsOf(match);
  const request = monthIn(parts, today);
  const isAboutMonth = !request.isAssumed || parts.books || OF_ACCOUNTS.test(text);
  return isAboutMonth ? { ...request, reason: parts.reason } : null;
}

export const readMonthQuestion = ({ request }: Utterance, today: Day): MonthRequest | null =>
  read(SHOW, request, today);

/** `shown` is the month of the card before, which "close it" means. */
export function readClosing(
  { request }: Utterance,
  today: Day,
  shown?: Month,
): (MonthRequest & { force: boolean }) | null {
  const asked = read(CLOSE, request, today);
  const force = ANYWAY.test(request);
  if (shown && (asked ? asked.isAssumed : CLOSE_IT.test(` ${request}`)))
    return { month: shown, isAssumed: false, force };
  return asked && { ...asked, force };
}

export const readReopening = ({ verbatim }: Utterance, today: Day): (MonthRequest & { reason?: string }) | null =>
  read(REOPEN, verbatim, today);

export function readPackageRequest({ request }: Utterance, today: Day, shown?: Month): MonthRequest | null {
  const asked = read(PACKAGE, request, today) ?? read(NAMED_PACKAGE, request, today);
  return shown && (asked?.isAssumed ?? PACKAGE.test(` ${request}`)) ? { month: shown, isAssumed: false } : asked;
}

/** The call code, if the message names one. */
export const readLateBooking = ({ request }: Utterance): { callCode?: string } | null =>
  BOOK_LATE.test(` ${request}`) ? { callCode: referencesIn(request)[0] } : null;

const MONTH_AT_END = compile(`(?: ${said.of})?(?: ${said.books})? (?:${NAME})[.!?]*$`);

/** "… for November": the first day of that month, and the text without it. */
export function withoutMonth(text: string, today: Day): { rest: string; day: Day } | null {
  const match = MONTH_AT_END.exec(text);
  return match && { rest: text.slice(0, match.index), day: daysOf(monthIn(groupsOf(match), today).month).from };
}
