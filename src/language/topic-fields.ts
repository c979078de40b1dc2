/** What people say of a topic's further fields: "end date is 31 Dec 2027", "contracts with end date before 2028". */
import { addDays, type Day, writesDayFirst } from '../lib/dates.ts';
import { valueIn } from '../reading/labelled.ts';
import { findField, type TopicField } from '../topics/topic-fields.ts';
import { type CalendarUnit, months, type Period, unitBack, yearOf } from './dates/calendar.ts';
import { MONTH, monthOf } from './dates/calendar-words.ts';
import { anyOf, compile, exactly, groupsOf, keyFinder, literal, madeOf, words } from './patterns.ts';
import { patterns } from './vocabulary.ts';

type Calendar = { today: Day; locale: string };

const { fields: builtIn, change, regret, beforeField, fieldOf, becomes, shouldBe, document } = patterns.corrections;
const said = patterns.fields;
const BUILT_IN = exactly(Object.values(builtIn).join('|'));
const BEFORE_NAME = madeOf([change, regret, beforeField, document, said.clear].join('|'));
const CLEARS = words(said.clear);
const ORDERS = words(change);
const VALUE = compile(
  `^(?: ${fieldOf}(?: ${document})?(?= |$))?(?:(?<verb> ?[:=]| (?:${shouldBe}|${becomes})(?= )) ?)?(?<value>.*)$`,
);
const CONDITION_LEAD = compile(`(?:\\b${said.having} )?(?:\\b${said.article} )?$`);
const BOUND = compile(`^ ?(?:${said.is} )?(?:(?<bound>${Object.values(said.bounds).join('|')}) )?(?<value>.*)$`);
const MONTH_OR_YEAR = exactly(`(?:(?<month>${MONTH}) ?)?(?<year>(?:19|20)\\d\\d)?`);
const [boundOf, relativeOf] = [keyFinder(said.bounds), keyFinder(said.periods)];

/** Where a text names one of these fields. A name that a built-in field has too means that one. */
export function findFieldMention(
  fields: TopicField[],
  text: string,
): { field: TopicField; before: string; after: string } | null {
  const names = fields.flatMap(({ key, labels }) => [key, ...labels]).filter((name) => !BUILT_IN.test(name));
  const match = names.length ? words(anyOf(names.map(literal))).exec(text) : null;
  const field = match && findField(fields, match[0]);
  return field ? { field, before: text.slice(0, match.index), after: text.slice(match.index + match[0].length) } : null;
}

/** Reads a message without its call code. No `value` clears the field. `isPlain` has no word such as "is" or "set". */
export function readFieldChange(
  fields: TopicField[],
  text: string,
  { locale }: Pick<Calendar, 'locale'>,
): { field: string; value?: string; isPlain: boolean } | null {
  const mention = findFieldMention(fields, text.replace(/[.!]+$/, ''));
  if (!mention || !BEFORE_NAME.test(mention.before) || text.endsWith('?')) return null;
  const { field, before, after } = mention;
  const { verb, value = '' } = groupsOf(VALUE.exec(after));
  const typed = value.trim().replace(/^["“](.*)["”]$/, '$1');
  if (CLEARS.test(before)) return typed ? null : { field: field.key, isPlain: false };
  if (!typed) return null;
  // What is no day or number is passed on, to be refused by name.
  const read = valueIn(field, typed, writesDayFirst(locale));
  const isWhole = field.type !== 'number' || /^\D{0,4}[\d.,]+$/.test(typed);
  const isPlain = !verb && !ORDERS.test(before);
  return isPlain && !read ? null : { field: field.key, value: (isWhole && read) || typed, isPlain };
}

function periodIn(field: TopicField, text: string, { today, locale }: Calendar): Period | null {
  const day = valueIn(field, text, writesDayFirst(locale));
  if (day) return { from: day, to: day };
  const [unit, back] = relativeOf(text)?.split(' ') ?? [];
  if (unit) return unitBack(unit as CalendarUnit, Number(back), today);
  const { month, year } = groupsOf(MONTH_OR_YEAR.exec(text));
  if (month) return months(Number(year ?? yearOf(today)), monthOf(month));
  return year ? months(Number(year), 1, 12) : null;
}

function conditionsOn(field: TopicField, bound: string, text: string, calendar: Calendar): string[] | null {
  if (field.type !== 'day') {
    const value = valueIn(field, text, false);
    const isWhole = field.type === 'text' ? bound === '=' && !text.includes(';') : /^\D{0,4}[\d.,]+$/.test(text);
    return value && isWhole ? [bound + value] : null;
  }
  const period = periodIn(field, text, calendar);
  if (!period) return null;
  const { from, to } = period;
  const bounds: Record<string, string[]> = {
    '<': [`<=${addDays(from, -1)}`],
    '<=': [`<=${to}`],
    '>': [`>=${addDays(to, 1)}`],
    '>=': [`>=${from}`],
  };
  return bounds[bound] ?? (from === to ? [`=${from}`] : [`>=${from}`, `<=${to}`]);
}

/** Takes a closing "with end date before 2028" off a question, as the filter's `extra`. */
export function takeFieldCondition(
  fields: TopicField[],
  question: string,
  calendar: Calendar,
): { rest: string; extra: string } | null {
  const mention = findFieldMention(fields, question.replace(/[?.!\s]+$/, ''));
  if (!mention) return null;
  const { field, before, after } = mention;
  const { bound, value = '' } = groupsOf(BOUND.exec(after.replace(/^ ?[:=]/, '')));
  const rest = before.replace(CONDITION_LEAD, '').trim();
  // Any words can be a text, so something must mark them as one: "the insurer of the van" is no condition.
  const isMarked = field.type !== 'text' || words(said.having).test(before) || /^\S*\d\S*$/.test(value);
  const conditions = isMarked && value ? conditionsOn(field, boundOf(bound) ?? '=', value, calendar) : null;
  return conditions && { rest, extra: conditions.map((condition) => field.key + condition).join(';') };
}
