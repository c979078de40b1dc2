/** Questions about records: "how many users are in Sales?", "what is Zoë's phone?". */

import { fold } from '../../lib/text.ts';
import type { RecordClause } from '../../records/clauses.ts';
import type { PlainField, RecordSchema } from '../../records/schema.ts';
import { cast } from '../../records/values.ts';
import { anyOf, compile, exactly, fill, groupsOf, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { lists, patterns } from '../vocabulary.ts';

type Operator = NonNullable<RecordClause['operator']>;
type TypedClause = { field: string; operator: Operator; value: string };

export interface RecordQuestion {
  schema: string;
  q?: string;
  where?: TypedClause[];
  countOnly?: boolean;
}

const said = patterns.records;
const { and, suffix } = patterns.common;
const OPENING = compile(`^(?:${said.count}|${said.list}|${said.whatIsThe}|${said.whatIs}) `);
const SCHEMAS = exactly(said.schemas, '[?.!]*');
const ABOUT_DOCUMENTS = words(said.aboutDocuments);
const EXPORT_FILLER = words(said.exportFiller, 'g');
const FILLERS = new Set(lists.records.filler);
const NEXT_PART = compile(` ${and} |, `);
const comparison = (operator: Operator, phrases: string): [Operator, RegExp] => [
  operator,
  compile(`(?:^| )(?:${operator}|${phrases}) `),
];
const COMPARISONS = [
  comparison('>=', said.atLeast),
  comparison('<=', said.atMost),
  comparison('>', said.over),
  comparison('<', said.under),
  comparison('!=', said.not),
];

export const schemaNames = ({ name, label, aliases = [] }: RecordSchema): string[] => [
  name,
  name.replace(/[_-]schema$/, ''),
  ...Object.values(label),
  ...aliases,
];
export const asksForSchemas = ({ request }: Utterance): boolean => SCHEMAS.test(fold(request));

const plainWords = (name: string): string =>
  fold(name)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** A pattern for any of these names, singular or plural, the longest first. */
function anyName(names: string[]): string {
  const stems = names.map((name) => plainWords(name).replace(/s$/, '').replaceAll(' ', '[ _.-]?')).filter(Boolean);
  return `${anyOf(stems)}s?`;
}

const tidied = (text: string): string =>
  fold(text)
    .replace(/[?!"“”]/g, '')
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '');
const fieldsOf = ({ columns }: RecordSchema): PlainField[] => columns.flatMap(({ field }) => (field.api ? field : []));
const namesOf = ({ header, label, key, name }: PlainField): string[] => [
  ...Object.values(label ?? { header }),
  key,
  name,
];
const withoutFillers = (text: string): string =>
  text
    .split(' ')
    .filter((word) => word && !FILLERS.has(word) && word !== '=')
    .join(' ');

/** Reads "more than 10 visits", "on the plus plan" or "without email". Null when it names no field with a value. */
function clauseIn(part: string, fields: PlainField[]): TypedClause | null {
  const mentions = fields.map((field) => ({
    field,
    name: new RegExp(`(?<=^| )${anyName(namesOf(field))}${suffix}?(?= |$)`).exec(part)?.[0] ?? '',
  }));
  const [longest] = mentions.sort((a, b) => b.name.length - a.name.length);
  if (!longest?.name) return null;
  const { key: field, type } = longest.field;
  const rest = ` ${part} `.replace(` ${longest.name} `, ' ');
  const [operator, sign] = COMPARISONS.find(([, pattern]) => pattern.test(rest)) ?? ['=', ''];
  const value = withoutFillers(rest.replace(sign, ' '));

  if (!value && type === 'boolean') return { field, operator: '=', value: String(operator === '=') };
  if (!value) return { field, operator: operator === '=' ? '!=' : '=', value: '' };
  if (type === 'string' && operator === '=') return { field, operator: 'like', value };
  if (type === 'string' && operator === '!=') return { field, operator: 'not like', value };
  // "1.000" is a thousand to some and one to others.
  return cast(type, value) === undefined || /\.\d{3}$/.test(value) ? null : { field, operator, value };
}

/** Rules out most messages before any schema's patterns are built. */
export const mayAskAboutRecords = (text: string): boolean => OPENING.test(tidied(text));

export function readRecordQuestion(text: string, schema: RecordSchema): RecordQuestion | null {
  const fields = fieldsOf(schema);
  const askingForField = `${said.whatIsThe} ${anyName(fields.flatMap(namesOf))}(?: ${said.of})?`;
  const lead = `(?:${askingForField}|(?<counting>${said.count})|${said.list})(?: ${said.beforeNoun})*`;
  const question = new RegExp(`^${lead} (?:(?<adjective>[a-z]+) )??${anyName(schemaNames(schema))}(?<tail> .*)?$`, 'u');
  const { counting, adjective = '', tail } = question.exec(`${tidied(text)} `)?.groups ?? {};
  if (tail === undefined) return null;

  const parts = [adjective, ...tail.split(NEXT_PART)];
  const clauses = parts.map((part) => clauseIn(part, fields));
  const q = withoutFillers(parts.filter((_, at) => !clauses[at]).join(' '));
  if (ABOUT_DOCUMENTS.test(q) && !text.startsWith('/')) return null;
  const where = clauses.filter((clause) => clause !== null);
  return { schema: schema.name, q: q || undefined, where, countOnly: Boolean(counting) };
}

/** The records that the subject of an export names, read as if they were asked for in a list. */
export function readRecordSelection(subject: string, schemas: RecordSchema[]): RecordQuestion | null {
  const asked = `list ${subject.replace(EXPORT_FILLER, '')}`;
  return schemas.map((schema) => readRecordQuestion(asked, schema)).find(Boolean) ?? null;
}

/** "What is Zoë's phone?" names a field but no schema. Gives the words that should find the record. */
export function readFieldQuestion(text: string, schema: RecordSchema): string | null {
  const field = anyName(fieldsOf(schema).flatMap(namesOf));
  const { subject = '' } = groupsOf(exactly(fill(said.fieldQuestion, { field })).exec(tidied(text)));
  return ABOUT_DOCUMENTS.test(subject) ? null : withoutFillers(subject) || null;
}
