import { addDays, type Day } from '../../lib/dates.ts';
import { ArsipError } from '../../lib/errors.ts';
import type { Question } from '../question.ts';
import type { Sentence } from './sentence.ts';
import { findStretches, type Period, type Stretch } from './stretches.ts';

export interface Calendar {
  today: Day;
  locale: string;
  /** "October" is the last one that began by this day. */
  latest: Day;
}

const EDGE = '(?: the)?(?: (?:start|beginning|end) of| awal| akhir)? *$';
const lead = (phrases: string): RegExp => new RegExp(`\\b(?:${phrases})${EDGE}`, 'i');
const OPEN_ENDS: [RegExp, (period: Period) => Partial<Period>][] = [
  [lead('since|starting(?: from| in| on)?|on or after|sejak|semenjak|mulai(?: dari)?'), ({ from }) => ({ from })],
  [lead('until|till|through|up (?:to|until)|on or before|as of|sampai(?: dengan)?|hingga'), ({ to }) => ({ to })],
  [lead('after|later than|newer than|setelah|sesudah'), ({ to }) => ({ from: addDays(to, 1) })],
  [lead('before|prior to|earlier than|older than|sebelum'), ({ from }) => ({ to: addDays(from, -1) })],
];
const ONWARDS =
  /^ *(?:onwards?|(?:and|or) later|(?:to|until|till) (?:now|date)|(?:sampai|hingga) (?:sekarang|saat ini)|ke depan)\b/i;
const RANGE_OPENER = /\b(?:between|antara) +(?:the )?$/i;
const RANGE_JOINER = new RegExp(
  `^ *(?:-|to|through|thru|until|till|sampai(?: dengan)?|hingga|s/d|s\\.d\\.?|sd)${EDGE}`,
  'i',
);
const INTRODUCER =
  /\b(?:in|from|during|since|before|after|until|between|dated|pada|di|dari|sejak|selama|sebelum|setelah) +(?:the )?$/i;

/** A stretch with no year is the last one that began by `latest`. */
function placed(stretch: Stretch, latest: Day, said: string): Period {
  const year = Number(latest.slice(0, 4));
  const candidates = typeof stretch === 'function' ? [0, 1, 2, 3, 4].map((back) => stretch(year - back)) : [stretch];
  const period = candidates.find((one) => one && (typeof stretch !== 'function' || one.from <= latest));
  if (period) return period;
  throw new ArsipError('invalid', 'question.no_such_day', `The calendar has no "${said.trim()}". Check the day.`);
}

/** Takes the period out of a question. With `introduced`, only one that a word such as "in" leads to. */
export function takePeriod(sentence: Sentence, calendar: Calendar, introduced = false): Question {
  const text = sentence.rest;
  const found = findStretches(text, calendar);
  const [first, last] = [found[0], found.at(-1)];
  if (!first || !last) return {};
  const before = sentence.before(first);
  if (introduced && !INTRODUCER.test(before) && !/\b(last|this|lalu|ini)\b/i.test(text.slice(first.start, first.end)))
    return {};
  for (const span of found) sentence.takeSpan(span);

  const end = placed(last.stretch, calendar.latest, text.slice(last.start, last.end));
  if (found.length === 1) {
    const open = OPEN_ENDS.find(([pattern]) => pattern.test(before));
    return open?.[1](end) ?? (ONWARDS.test(sentence.after(first)) ? { from: end.from } : end);
  }

  const between = text.slice(first.end, last.start);
  const isRange = RANGE_OPENER.test(before) || RANGE_JOINER.test(between);
  const periods = found.map(({ stretch, start, end: stop }, position) => {
    // "November to February 2026" takes its year from the end, and "March 2024 to May" from the start.
    const opening = position > 0 && typeof first.stretch === 'object' && isRange && first.stretch;
    const latest = opening ? addDays(opening.from, 364) : end.to;
    return placed(stretch, latest, text.slice(start, stop));
  });
  const [outer, inner] = periods.toSorted((a, b) => a.from.localeCompare(b.from) || b.to.localeCompare(a.to));
  if (!isRange && outer && inner && inner.to <= outer.to) return inner;
  const [from, to] = [
    outer?.from,
    periods
      .map((period) => period.to)
      .sort()
      .at(-1),
  ];
  if (OPEN_ENDS.some(([pattern]) => pattern.test(between)) && !RANGE_JOINER.test(between)) {
    const opening = OPEN_ENDS.find(([pattern]) => pattern.test(before))?.[1](periods[0] ?? end);
    return { from, to, ...opening, ...OPEN_ENDS.find(([pattern]) => pattern.test(between))?.[1](end) };
  }
  if (isRange) return { from, to };
  // "January and March" and "this year against last" ask for each by itself.
  return {
    from,
    to,
    groupBy: periods.every(
      (period) => period.to === `${period.from.slice(0, 4)}-12-31` && period.from.endsWith('01-01'),
    )
      ? 'year'
      : 'month',
  };
}
