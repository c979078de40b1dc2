/** The built-in planner's reading of a question about records, in English or Indonesian. */
import { fold } from '../../src/lib/text.ts';
import type { RecordClause } from '../../src/records/clauses.ts';
import type { PlainField, RecordSchema } from '../../src/records/schema.ts';
import { cast } from '../../src/records/values.ts';

type Operator = NonNullable<RecordClause['operator']>;
type TypedClause = { field: string; operator: Operator; value: string };

export interface RecordQuestion {
  schema: string;
  q?: string;
  where?: TypedClause[];
  countOnly?: boolean;
}

const COUNTING = '(?<counting>how many|count|number of|(?:ada )?berapa(?: banyak| jumlah)?|jumlah)';
const LISTING =
  '/records|list|show|find|search(?: for)?|look up|which|who (?:is|are)|what are|daftar|tampilkan|cari(?:kan)?|lihat|siapa(?: saja)?';
const ASKING = "what(?: is|'s) the|apa|berapa";
const OPENING = new RegExp(`^(?:${COUNTING}|${LISTING}|${ASKING}|what(?: is|'s)) `);
/** A question with these is about documents, even when it names vendors or users. */
const ABOUT_DOCUMENTS =
  /\b(spen[dt]\w*|pa(y|id)|buy|bought|costs?|invoices?|receipts?|expenses?|documents?|most|top|last|this|template|(di)?bayar|beli|belanja|faktur|struk|dokumen|pengeluaran|ter(besar|banyak)|bulan|templat)\b/;
const FILLERS = new Set(
  `a all an any apa are at ada bernama called dalam dari data dengan di do does from has have in is kami kita live lives
  mana me memiliki named of on our punya records record saja semua that the there tinggal we where which who whose with yang`.split(
    /\s+/,
  ),
);
const COMPARISONS: [Operator, RegExp][] = [
  ['>=', /(?:^| )(?:>=|at least|minimal|since|sejak) /],
  ['<=', /(?:^| )(?:<=|at most|maksimal|up to) /],
  ['>', /(?:^| )(?:>|over|above|after|(?:more|greater) than|lebih dari|di atas|setelah) /],
  ['<', /(?:^| )(?:<|under|below|before|(?:less|fewer) than|kurang dari|di bawah|sebelum) /],
  ['!=', /(?:^| )(?:!=|not|no|without|bukan|tidak|tanpa) /],
];

const plainWords = (name: string): string =>
  fold(name)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** A pattern for any of these names, singular or plural, the longest first. */
function anyOf(names: string[]): string {
  const stems = names.map((name) => plainWords(name).replace(/s$/, '').replaceAll(' ', '[ _.-]?')).filter(Boolean);
  return `(?:${stems.sort((a, b) => b.length - a.length).join('|') || '(?!)'})s?`;
}

const tidied = (text: string): string =>
  fold(text)
    .replace(/[?!"“”]/g, '')
    .replaceAll('’', "'")
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\.$/, '');
const fieldsOf = ({ columns }: RecordSchema): PlainField[] => columns.flatMap(({ field }) => (field.api ? field : []));
const namesOf = ({ header, key, name }: PlainField): string[] => [header, key, name];
const withoutFillers = (words: string): string =>
  words
    .split(' ')
    .filter((word) => word && !FILLERS.has(word) && word !== '=')
    .join(' ');

/** Reads "more than 10 visits", "on the plus plan" or "without email". Null when it names no field with a value. */
function clauseIn(part: string, fields: PlainField[]): TypedClause | null {
  const mentions = fields.map((field) => ({
    field,
    said: new RegExp(`(?<=^| )${anyOf(namesOf(field))}(?:nya)?(?= |$)`).exec(part)?.[0] ?? '',
  }));
  const [longest] = mentions.sort((a, b) => b.said.length - a.said.length);
  if (!longest?.said) return null;
  const { key: field, type } = longest.field;
  const rest = ` ${part} `.replace(` ${longest.said} `, ' ');
  const [operator, words] = COMPARISONS.find(([, pattern]) => pattern.test(rest)) ?? ['=', ''];
  const value = withoutFillers(rest.replace(words, ' '));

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
  const noun = anyOf([schema.name, schema.name.replace(/[_-]schema$/, ''), schema.label.en, schema.label.id]);
  const askingForField = `(?:${ASKING}) ${anyOf(fields.flatMap(namesOf))}(?: of| for| dari)?`;
  const lead = `(?:${askingForField}|${COUNTING}|${LISTING})(?: (?:me|all|the|our|of|semua|data))*`;
  const question = new RegExp(`^${lead} (?:(?<adjective>[a-z]+) )??${noun}(?<tail> .*)?$`);
  const said = tidied(text);
  const { counting, adjective = '', tail } = question.exec(`${said} `)?.groups ?? {};
  if (tail === undefined) return null;

  const parts = [adjective, ...tail.split(/ (?:and|dan) |, /)];
  const clauses = parts.map((part) => clauseIn(part, fields));
  const q = withoutFillers(parts.filter((_, at) => !clauses[at]).join(' '));
  if (ABOUT_DOCUMENTS.test(q) && !said.startsWith('/')) return null;
  const where = clauses.filter((clause) => clause !== null);
  return { schema: schema.name, q: q || undefined, where, countOnly: Boolean(counting) };
}

/** "What is Zoë's phone?" names a field but no schema. Gives the words that should find the record. */
export function readFieldQuestion(text: string, schema: RecordSchema): string | null {
  const field = anyOf(fieldsOf(schema).flatMap(namesOf));
  const forms = [
    `^what(?: is|'s) (.+)'s ${field}(?: address| number)?$`,
    `^(?:${ASKING})(?: nomor| alamat)? ${field}(?: address| number)?(?: of| for| dari)? (.+)$`,
  ];
  const subject = forms.map((form) => new RegExp(form).exec(tidied(text))?.[1]).find(Boolean) ?? '';
  return ABOUT_DOCUMENTS.test(subject) ? null : withoutFillers(subject) || null;
}
