import { DAY_MS } from '../../lib/dates.ts';
import { joinPhrases, phrase } from '../../lib/localizer.ts';
import { labelOf, ruleOf, type SchemaField } from '../schema.ts';
import { timeOf } from '../values.ts';
import { formatReader, readDate } from './php-dates.ts';
import type { Given, RuleKind, RuleKinds, RuleScope } from './rule.ts';

const DAYS_FROM_TODAY = new Map([
  ['yesterday', -1],
  ['today', 0],
  ['tomorrow', 1],
]);

/** Reads a field's values, by its `date_format` if it has one. A cell of a date type has become ISO 8601 by now. */
function readerFor(field: SchemaField): (value: Given) => number | null {
  const formats = ruleOf(field, 'date_format')?.args.map(formatReader);
  const isTyped = field.type === 'date' || field.type === 'datetime';
  return (value) => {
    if (typeof value !== 'string' && typeof value !== 'number') return null;
    const text = String(value);
    if (!formats) return readDate(text);
    return formats.reduce((time, read) => time ?? read(text), isTyped ? timeOf(text) : null);
  };
}

function relativeTime(word: string): (() => number) | null {
  if (word === 'now') return Date.now;
  const days = DAYS_FROM_TODAY.get(word);
  return days === undefined ? null : () => (Math.floor(Date.now() / DAY_MS) + days) * DAY_MS;
}

type DateOrder = 'equals' | 'after' | 'afterOrEqual' | 'before' | 'beforeOrEqual';

function ordered(holds: (time: number, limit: number) => boolean, order: DateOrder): RuleKind {
  return {
    needs: 'DATE',
    compile([written = ''], field, refer) {
      const read = readerFor(field);
      const fixed = read(written) ?? readDate(written);
      const moment = fixed === null ? relativeTime(written) : () => fixed;
      const other = moment ? null : refer(written);
      const readOther = readerFor(other?.field ?? field);
      const limitIn = moment ?? ((scope: RuleScope) => readOther(other?.read(scope)));
      const shown = other ? labelOf(other.field) : written;
      return {
        passes(value, scope) {
          const [time, limit] = [read(value), limitIn(scope)];
          return time !== null && (limit === null || holds(time, limit));
        },
        says: phrase(`rules.date.${order}`, { limit: shown }),
      };
    },
  };
}

const date: RuleKind = {
  compile(_, field) {
    const read = readerFor(field);
    return { passes: (value) => read(value) !== null, says: phrase('rules.date') };
  },
};

const dateFormat: RuleKind = {
  needs: 'FORMAT',
  compile: (args, field, refer) => ({
    ...date.compile(args, field, refer),
    says: phrase('rules.date.format', { formats: joinPhrases(args, 'or') }),
  }),
};

export const dateRules: RuleKinds = {
  date,
  date_format: dateFormat,
  date_equals: ordered((time, limit) => time === limit, 'equals'),
  after: ordered((time, limit) => time > limit, 'after'),
  after_or_equal: ordered((time, limit) => time >= limit, 'afterOrEqual'),
  before: ordered((time, limit) => time < limit, 'before'),
  before_or_equal: ordered((time, limit) => time <= limit, 'beforeOrEqual'),
};
