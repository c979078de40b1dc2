import { addDays, type Day, later, monthsBetween } from '../../lib/dates.ts';
import type { Question } from '../../search/question.ts';
import { type Period, yearOf } from '../dates/calendar.ts';
import type { PeriodMention } from '../dates/date-ranges.ts';
import { findPeriods } from '../dates/date-ranges.ts';
import { compile, endingWith, exactly, groupsOf, startingWith, words } from '../patterns.ts';
import type { Span } from '../span.ts';
import { patterns } from '../vocabulary.ts';
import type { Sentence } from './sentence.ts';

export interface Calendar {
  today: Day;
  locale: string;
  /** "October" is the last one that began by this day. */
  latest: Day;
}

const MAX_MONTHS = 120;
const NEAR_FUTURE_DAYS = 62;
const said = patterns.periods;
const { the, and } = patterns.common;
const lead = (phrases: string): RegExp =>
  endingWith(`${phrases}(?: ${the})?(?: (?:(?<start>${said.startOf})|(?<end>${said.endOf})))?(?: ${the})?`, ' *');
const OPEN_ENDS: { pattern: RegExp; side: keyof Period; dayOf(period: Period): Day }[] = [
  { pattern: lead(said.since), side: 'from', dayOf: ({ from }) => from },
  { pattern: lead(said.until), side: 'to', dayOf: ({ to }) => to },
  { pattern: lead(said.after), side: 'from', dayOf: ({ to }) => addDays(to, 1) },
  { pattern: lead(said.before), side: 'to', dayOf: ({ from }) => addDays(from, -1) },
];
const ONWARDS = startingWith(` *${said.onwards}`);
const RANGE_OPENER = endingWith(said.between, ` +(?:${the} )?`);
const RANGE_JOINER = exactly(` *(?:-|${said.rangeJoiner})(?: (?:${the} )?${said.endOf})?(?: ${the})? *`);
const LIST_JOINER = compile(`\\b${said.listJoiner}\\b|,`);
const AND = compile(` ${and} `);
const COMPARED_TO = words(said.comparedTo);
const COMPARES = words(said.compare);
const INTRODUCER = endingWith(said.introducer, ` +(?:${the} )?`);
const LEADS_TO_YEAR = endingWith(`${said.introducer}|${said.rangeJoiner}|${and}`);
const NUMBERED_PAPER = endingWith(said.numberedPaper);
const RELATIVE = words(said.relative);

const isWholeYear = ({ from, to }: Period): boolean => from.endsWith('-01-01') && to === `${from.slice(0, 4)}-12-31`;
const isWholeMonths = ({ from, to }: Period): boolean => from.endsWith('-01') && addDays(to, 1).endsWith('-01');
const fixedOf = ({ period }: PeriodMention): Period | null => (typeof period === 'function' ? null : period);

/** A period with no year is the last one that began by `latest`. A leap day lies at most eight years back. */
function lookedUp({ period }: PeriodMention, latest: Day): Period | null {
  if (typeof period !== 'function') return period;
  const candidates = Array.from({ length: 9 }, (_, back) => period(Number(latest.slice(0, 4)) - back));
  return candidates.find((candidate) => candidate && candidate.from <= latest) ?? null;
}

/** For mentions that are known to exist. */
const placed = (mention: PeriodMention, latest: Day): Period => lookedUp(mention, latest) as Period;

/** Takes a word such as "since" or "before the end of" from ahead of a period, and returns the limit that they set. */
function takeOpenEnd(sentence: Sentence, mention: Span, period: Period): Partial<Period> | null {
  for (const { pattern, side, dayOf } of OPEN_ENDS) {
    const match = sentence.takeBefore(mention, pattern);
    const { start, end } = groupsOf(match);
    if (match) return { [side]: (start && period.from) || (end && period.to) || dayOf(period) };
  }
  return sentence.takeAfter(mention, ONWARDS) && { from: period.from };
}

/** "November to February 2026" takes its year from the end, and "March 2024 to May" from the start. */
function rangeOf(first: PeriodMention, last: PeriodMention, latest: Day): Period {
  const opening = fixedOf(first);
  const { to } = placed(last, opening ? addDays(opening.from, 364) : latest);
  const { from } = placed(first, to);
  // "October to December", asked in November, runs into the month that has yet to come.
  const [soonest, ahead] = [placed(first, latest), addDays(latest, NEAR_FUTURE_DAYS)];
  const nextEnd = placed(last, addDays(soonest.from, 364)).to;
  return soonest.from > to && !fixedOf(last) && nextEnd <= ahead ? { from: soonest.from, to: nextEnd } : { from, to };
}

const monthsOf = ({ from, to }: Period): string[] => monthsBetween(from, to);

/** "January and March" and "this year against last year" ask for each by itself, and for nothing in between. */
function sideBySide(periods: Period[]): Question | null {
  const sorted = periods.toSorted((a, b) => a.from.localeCompare(b.from));
  const isAdjacent = sorted.slice(1).every(({ from }, at) => addDays(from, -1) === sorted[at]?.to);
  const span = { from: sorted[0]?.from, to: sorted.map(({ to }) => to).reduce(later) };
  if (!sorted.every(isWholeMonths)) {
    return isAdjacent ? { ...span, groupBy: sorted.every(({ from, to }) => from === to) ? 'day' : 'week' } : null;
  }
  const months = sorted.flatMap(monthsOf);
  if (new Set(months).size < months.length || months.length > MAX_MONTHS) return null;
  const isQuarters = sorted.every((period) => monthsOf(period).length === 3);
  const groupBy = sorted.every(isWholeYear) ? 'year' : isQuarters ? 'quarter' : 'month';
  return isAdjacent ? { ...span, groupBy } : { months, groupBy };
}

function readSeveral(sentence: Sentence, mentions: PeriodMention[], calendar: Calendar): Question | null {
  const isListed = LIST_JOINER.test(sentence.text.slice(mentions[0]?.end, mentions.at(-1)?.start));
  // "In March last year", "2024, January and February": the year only places the others.
  const year = mentions.find((mention) => fixedOf(mention) && isWholeYear(fixedOf(mention) as Period));
  const isFrame =
    year &&
    mentions.length > 1 &&
    mentions.every((mention) => mention === year || typeof mention.period === 'function');
  const found = isFrame ? mentions.filter((mention) => mention !== year) : mentions;
  const latest =
    (isFrame ? fixedOf(year)?.to : found.map(fixedOf).findLast(Boolean)?.to.replace(/-.*/, '-12-31')) ??
    calendar.latest;
  const periods = found.map((mention) => placed(mention, latest));
  const [first, last] = found;
  if (!first || !periods[0]) return null;
  if (!last) {
    if (AND.test(sentence.text.slice(first.start, first.end))) sentence.takeBefore(first, RANGE_OPENER);
    const openEnd = takeOpenEnd(sentence, first, periods[0]);
    return openEnd ? { ...(isFrame && fixedOf(year)), ...openEnd } : periods[0];
  }

  const between = sentence.text.slice(first.end, last.start);
  const isRange =
    found.length === 2 &&
    !COMPARES.test(sentence.text) &&
    (RANGE_JOINER.test(between) || RANGE_OPENER.test(sentence.before(first)));
  if (isRange) {
    sentence.takeSpan({ start: first.end, end: last.start });
    if (!sentence.takeBefore(first, RANGE_OPENER) && takeOpenEnd(sentence, first, periods[0])?.to) return null;
    return rangeOf(first, last, latest);
  }
  const openEnds = found.map((mention, at) => takeOpenEnd(sentence, mention, periods[at] as Period));
  if (!openEnds.some(Boolean) && isListed)
    return COMPARED_TO.test(between) && !COMPARES.test(sentence.text) ? null : sideBySide(periods);
  // "After March and before June", "this year until June": all of them hold at once.
  const limits = openEnds.map((openEnd, at) => openEnd ?? periods[at]);
  const [from, to] = [
    limits
      .flatMap((limit) => limit?.from ?? [])
      .sort()
      .at(-1),
    limits.flatMap((limit) => limit?.to ?? []).sort()[0],
  ];
  return from && to && from > to ? null : { from, to };
}

/** Four bare digits number a paper after "invoice", and when they are too far ahead to be a year that anyone means. */
function isPaperNumber(sentence: Sentence, mention: Span, { today }: Calendar): boolean {
  const [figure, before] = [sentence.text.slice(mention.start, mention.end), sentence.before(mention)];
  if (!/^\d{4}$/.test(figure)) return false;
  const isFarAhead = Number(figure) > yearOf(today) + 1;
  return NUMBERED_PAPER.test(before) || (isFarAhead && !LEADS_TO_YEAR.test(before));
}

/** Takes the period out of a question. With `introduced`, only one that a word such as "in" leads to. */
export function takePeriod(sentence: Sentence, calendar: Calendar, introduced = false): Question {
  const found = findPeriods(sentence.rest, calendar).filter((mention) => !isPaperNumber(sentence, mention, calendar));
  const [first] = found;
  if (!first) return {};
  const isRelative = RELATIVE.test(sentence.text.slice(first.start, first.end));
  if (introduced && !isRelative && !INTRODUCER.test(sentence.before(first))) return {};
  for (const span of found) sentence.takeSpan(span);
  const exists = found.every((mention) => lookedUp(mention, calendar.latest));
  const period = exists ? readSeveral(sentence, found, calendar) : null;
  if (!period) sentence.unclear.push(sentence.text.slice(first.start, found.at(-1)?.end));
  return period ?? {};
}
