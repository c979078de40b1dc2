/** "And in October?": a question that changes a part of the one before and keeps the rest. */

import { addDays, type Day, earlier } from '../../lib/dates.ts';
import { type Question, withoutBlanks } from '../../search/question.ts';
import { groupsOf, startingWith, words } from '../patterns.ts';
import { patterns } from '../vocabulary.ts';
import type { Parsed } from './conditions.ts';
import type { KnownNames } from './names.ts';
import { parseQuestion } from './parse.ts';
import type { Calendar } from './period.ts';

/** A question about the last two months leaves "January" meaning the latest one, whatever its year. */
const RECENT_DAYS = 62;

const said = patterns.followups;
const CONTINUES = startingWith(`(?:${said.aside},? )?${said.continues}`);
const MAY_START_AFRESH = startingWith(said.mayStartAfresh);
const SAME_BUT = startingWith(said.sameBut);
const POINTS_BACK = words(said.pointsBack);
const THOSE_DOCUMENTS = words(said.thoseDocuments);
const NARROWS = words(said.narrows);
const AT_VENDOR = words(`${patterns.common.at}|${patterns.common.from}`);
const STEP_BACK = words(said.unitBefore);
const STEP_ON = words(said.unitAfter);
const SAME_UNIT = words(said.sameUnit);
const LISTS = words(said.list);
const SUMS_UP = words(said.sum);
const EVERYONE = words(said.everyone);
const ALL_TIME = words(said.allTime);

/** A new value for one field of a facet replaces all of the facet. */
const FACETS = {
  period: ['from', 'to', 'months'],
  amount: ['over', 'under', 'atLeast', 'atMost', 'currency'],
  kind: ['topic', 'topics', 'billWord', 'spending'],
  owner: ['person', 'department'],
  goods: ['vendor', 'vendors', 'category', 'categories', 'words', 'anyWords', 'about'],
  label: ['tag', 'paidWith'],
  shape: ['measure', 'groupBy', 'rank', 'limit'],
} satisfies Record<string, (keyof Question)[]>;

const cleared = (fields: (keyof Question)[]): Question => Object.fromEntries(fields.map((field) => [field, undefined]));
const touches = (question: Question, fields: (keyof Question)[]): boolean => fields.some((field) => field in question);

/** "The month before" counts from the period last asked about, and "October" lies in its year. */
function anchored(text: string, { from, to }: Question, calendar: Calendar): [string, Calendar] {
  const [back, on] = [STEP_BACK.exec(text), STEP_ON.exec(text)];
  if (from && back) return [text.replace(STEP_BACK, `last ${groupsOf(back).unit}`), { ...calendar, today: from }];
  if (to && on) return [text.replace(STEP_ON, `next ${groupsOf(on).unit}`), { ...calendar, today: to }];
  if (from && SAME_UNIT.test(text)) return [text, { ...calendar, today: from }];
  const isLongAgo = (day: Day): boolean =>
    day < addDays(calendar.today, -RECENT_DAYS) || Boolean(from?.endsWith('-01-01'));
  const latest = to && isLongAgo(to) ? earlier(`${to.slice(0, 4)}-12-31`, calendar.today) : calendar.today;
  return [text, { ...calendar, latest }];
}

function replacedGoods(before: Question, change: Question, text: string): (keyof Question)[] {
  const kinds: (keyof Question)[][] = [
    ['vendor', 'vendors'],
    ['category', 'categories'],
    ['words', 'anyWords', 'about'],
  ];
  const same = kinds.filter((fields) => touches(change, fields));
  // After "fuel", "and at Shell?" narrows. After "at Shell", "and on meals?" starts afresh, unless it says "only".
  const narrows =
    NARROWS.test(text) ||
    same.every((fields) => touches(before, fields)) ||
    same.every(([first]) => first === 'vendor' && AT_VENDOR.test(text));
  return narrows ? same.flat() : FACETS.goods;
}

function merged(before: Question, parsed: Parsed, text: string): Question {
  const { spending, ...change } = parsed.question;
  // "And on coffee?" after a sum wants another sum, over the documents that mention it.
  if (change.about && !before.about && !parsed.namesDocuments)
    Object.assign(change, { words: change.about, about: undefined });
  if (!change.measure && LISTS.test(text) && !touches(change, FACETS.period)) change.measure = 'list';
  if (
    change.groupBy &&
    change.measure === 'sum' &&
    ['count', 'average', 'tax'].includes(before.measure ?? '') &&
    !SUMS_UP.test(text)
  ) {
    change.measure = before.measure;
  }
  const replaced = [
    ...[FACETS.period, FACETS.amount, FACETS.kind, FACETS.owner, FACETS.shape]
      .filter((fields) => touches(change, fields))
      .flat(),
    ...replacedGoods(before, change, text),
    ...(ALL_TIME.test(text) ? FACETS.period : []),
  ];
  // "Top 3" after a ranking keeps its groups.
  const kept = change.limit && !parsed.namesDocuments && { groupBy: before.groupBy };
  const kind = spending &&
    parsed.namesDocuments &&
    !touches({ ...before, ...change }, ['topic', 'topics']) && { spending };
  return withoutBlanks({ ...before, ...cleared(replaced), ...kept, ...change, ...kind });
}

/** One part of a question and nothing else: "October?", "by vendor", "over $50", "how many?". Not "top vendors". */
function isFragment(question: Question): boolean {
  const { spending: _, ...asked } = question;
  const isRanking = asked.groupBy && asked.measure !== 'sum' && asked.measure !== 'count';
  const isOneFacet = Object.values(FACETS).some((fields: string[]) =>
    Object.keys(asked).every((field) => fields.includes(field)),
  );
  return isOneFacet && !isRanking && Object.values(asked).some((value) => value !== 'me');
}

function dependsOnTheLast(text: string, { question, namesDocuments, strangeWords }: Parsed): boolean {
  const saysSomething =
    Object.keys(question).length > 0 || [LISTS, ALL_TIME, EVERYONE].some((pattern) => pattern.test(text));
  if (!saysSomething) return false;
  const hasPeriod = touches(question, FACETS.period);
  if (CONTINUES.test(text)) {
    const isWhole = (hasPeriod && touches(question, FACETS.goods)) || MAY_START_AFRESH.test(text);
    return !(namesDocuments && isWhole);
  }
  if (strangeWords.length) return false;
  if (!namesDocuments) return POINTS_BACK.test(text) || isFragment(question);
  return !hasPeriod && THOSE_DOCUMENTS.test(text);
}

/** Null when the text stands by itself. */
export async function parseFollowUp(
  office: KnownNames,
  text: string,
  before: Question,
  calendar: Calendar,
): Promise<Parsed | null> {
  // What kept a question from a figure also keeps those that build on it.
  if (before.unclear && !CONTINUES.test(text)) return null;
  const bare = text.replace(EVERYONE, '').replace(SAME_BUT, '');
  const parsed = await parseQuestion(office, ...anchored(bare, before, calendar));
  if (!dependsOnTheLast(text, parsed)) return null;
  const start = EVERYONE.test(text) ? { ...before, ...cleared(FACETS.owner) } : before;
  return { ...parsed, question: merged(start, parsed, text) };
}
