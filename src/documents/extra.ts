/** The values of a topic's further fields. A document holds them as `extra`, by each field's key. */
import { z } from 'zod';
import { daySchema } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import type { Localizer } from '../lib/localizer.ts';
import { fold } from '../lib/text.ts';
import type { Where } from '../platform/store/store.ts';
import { readLabelled } from '../reading/labelled.ts';
import { type Catalog, findTopic } from '../topics/catalog.ts';
import { findField, type TopicField } from '../topics/topic-fields.ts';
import type { Content, DocumentRecord } from './document.ts';

export type ExtraValues = Record<string, string>;
/** Null clears one. */
export type ExtraChanges = Record<string, string | null>;
/** Each value in the forms that a filter compares. */
export type ExtraKeys = Record<string, { text: string; number: number | null }>;

const DECIMAL = /^-?\d{1,15}(\.\d{1,6})?$/;
const CONDITION = /^([^<>=]+)([<>]=?|=)(.+)$/s;
const BOUNDS = { '>': 'gt', '>=': 'gte', '<': 'lt', '<=': 'lte' } as const;

export const extraChangesSchema = z
  .record(z.string(), z.union([z.string().trim().min(1).max(200), z.number().transform(String)]).nullable())
  .describe("The topic's further fields, by key. Those that are left out stay");

/** How one is named among a document's other fields, as in its history. */
export const extraPathOf = (key: string): string => `extra.${key}`;

export function requireField(fields: TopicField[], said: string): TopicField {
  const field = findField(fields, said);
  if (field) return field;
  const known = fields.map(({ key }) => key).join(', ');
  throw known
    ? ArsipError.of('invalid', 'field.unknown', { field: said, known })
    : ArsipError.of('invalid', 'field.unknown:none', { field: said });
}

function checked({ name, type }: TopicField, value: string): string {
  const fits = { text: true, day: daySchema.safeParse(value).success, number: DECIMAL.test(value) }[type];
  if (fits || type === 'text') return value;
  throw ArsipError.of('invalid', `field.invalid:${type}`, { field: name, value });
}

/** Those of its topic, and those that it kept from an earlier one. */
export function extraFieldsOf(catalog: Catalog, { topic, extra }: Pick<Content, 'topic' | 'extra'>): TopicField[] {
  const own = findTopic(catalog, topic)?.fields ?? [];
  const kept = catalog.fields.filter(
    ({ key }) => Object.hasOwn(extra ?? {}, key) && !own.some((one) => one.key === key),
  );
  return [...own, ...kept];
}

/** A value whose field is no longer declared stays, and can be given back as it is or cleared. */
export function withExtra(
  catalog: Catalog,
  content: Pick<Content, 'topic' | 'extra'>,
  changes: ExtraChanges,
): ExtraValues | null {
  const values = new Map(Object.entries(content.extra ?? {}));
  for (const [name, value] of Object.entries(changes)) {
    if (values.get(name) === value || (value === null && values.delete(name))) continue;
    const field = requireField(extraFieldsOf(catalog, content), name);
    if (value === null) values.delete(field.key);
    else values.set(field.key, checked(field, value));
  }
  return values.size ? Object.fromEntries(values) : null;
}

/** What a text says under the topic's labels. What a model `found` beats that. */
export function readExtra(
  { fields }: { fields: TopicField[] },
  text: string,
  locale: string,
  found: ExtraChanges = {},
): ExtraValues {
  const read = { ...readLabelled(fields, text, locale), ...found };
  const fitting = fields.flatMap(({ key, type }) => {
    const value = Object.hasOwn(read, key) && read[key];
    return value && (type !== 'number' || DECIMAL.test(value)) ? [[key, value]] : [];
  });
  return Object.fromEntries(fitting);
}

export function extraKeysOf(extra: ExtraValues | null): ExtraKeys | null {
  const keyOf = (value: string): ExtraKeys[string] => ({
    text: fold(value),
    number: DECIMAL.test(value) ? Number(value) : null,
  });
  return extra ? Object.fromEntries(Object.entries(extra).map(([key, value]) => [key, keyOf(value)])) : null;
}

export const shownExtra = ({ type }: TopicField, value: string, localizer: Localizer): string =>
  type === 'day' && daySchema.safeParse(value).success ? localizer.day(value) : value;

interface ExtraCondition {
  field: TopicField;
  operator: '=' | keyof typeof BOUNDS;
  value: string;
}

/** Reads a filter such as `endDate>=2027-01-01;insurer=Acme`. */
function conditionsIn({ fields }: Catalog, filter: string): ExtraCondition[] {
  return filter.split(';').map((condition) => {
    const [, name = '', operator, value = ''] = CONDITION.exec(condition) ?? [];
    if (!operator) throw ArsipError.of('invalid', 'field.invalid:filter', { condition });
    const field = requireField(fields, name.trim());
    return { field, operator: operator as ExtraCondition['operator'], value: checked(field, value.trim()) };
  });
}

export function whereExtra(catalog: Catalog, filter: string): Where<DocumentRecord> {
  const conditions = conditionsIn(catalog, filter).map(({ field, operator, value }) => {
    const [form, wanted] = field.type === 'number' ? ['number', Number(value)] : ['text', fold(value)];
    return { [`extraKeys.${field.key}.${form}`]: operator === '=' ? wanted : { [BOUNDS[operator]]: wanted } };
  });
  return { extraCount: { gte: 1 }, allOf: conditions };
}

/** "(End date ≤ Mar 31, 2027)" */
export function describeExtra(catalog: Catalog, filter: string, localizer: Localizer): string {
  const parts = conditionsIn(catalog, filter).map(({ field, operator, value }) => {
    const sign = operator.replace('<=', '≤').replace('>=', '≥');
    return `${localizer.say(field.name)} ${sign} ${shownExtra(field, value, localizer)}`;
  });
  return `(${parts.join(', ')})`;
}

/** Those that a person stated. Each is held by itself, so that a later reading still fills the others. */
export const statedExtra = ({ fields }: Pick<Catalog, 'fields'>, changes: ExtraChanges = {}): string[] =>
  Object.keys(changes).map((name) => extraPathOf(findField(fields, name)?.key ?? name));
