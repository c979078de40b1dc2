/** The built-in planner's reading of a request for a sheet, in English or Indonesian. */
import { fold } from '../../src/lib/text.ts';
import type { RecordSchema } from '../../src/records/schema.ts';
import { type RecordQuestion, readRecordQuestion } from './record-questions.ts';
import { ASKING, POINTS_BACK } from './selection.ts';
import type { MessageContext } from './tool.ts';

const FORMAT =
  /\b(?:(?:as|in|into|to|sebagai|dalam|ke|jadi) )?(?:(?:an?|one|the|my|bentuk|format|file) )?(?:excel|xlsx?|csv|spreadsheet|workbook|sheet)\b(?: (?:file|sheet|spreadsheet|export))?(?: (?:of|with|berisi)\b)?/gi;
const EXPORTING = /^(?:(?:please|tolong|(?:can|could) (?:you|i)) )*\/?(?:export|ekspor)\b/i;
const OPENS_WITH_FORMAT =
  /^(?:(?:and|as|in|an?|dalam) )*(?:excel|xlsx|csv|spreadsheet)(?:$|[.?!,]| (?:of|please|for|berisi)\b)/i;
const FOR_ANOTHER_TOOL = /\b(?:pdf|zip|templat\w*|workflow)\b/i;

/** The words that say what to export, when the text asks for a sheet. A bare "export" means one. */
export function readSheetRequest(text: string): { words: string; format: 'xlsx' | 'csv' } | null {
  const namesFormat = text.search(FORMAT) >= 0;
  const isAsked = namesFormat
    ? ASKING.test(text) || EXPORTING.test(text) || OPENS_WITH_FORMAT.test(text)
    : EXPORTING.test(text) && !/\b(?:report|laporan|fees?|dut(?:y|ies)|tax)\b/i.test(text);
  if (!isAsked || FOR_ANOTHER_TOOL.test(text)) return null;
  const words = text
    .replace(EXPORTING, '')
    .replace(ASKING, '')
    .replace(FORMAT, ' ')
    .replace(/^and\b|\bplease\b|[.?!]+$/gi, '');
  return { words: words.trim(), format: /\bcsv\b/i.test(text) ? 'csv' : 'xlsx' };
}

const singulars = (text: string): string =>
  ` ${fold(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/s\b/g, '')
    .trim()} `;

/** The schema that a sentence names, in the singular or the plural. The longest name wins. */
export function schemaNamedIn(text: string, { services, viewer }: MessageContext): RecordSchema | undefined {
  const named = services.records.schemas(viewer).flatMap((schema) => {
    const names = [schema.name, schema.name.replace(/_schema$/, ''), schema.label.en, schema.label.id].map(singulars);
    return names.filter((name) => singulars(text).includes(name)).map(({ length }) => ({ schema, length }));
  });
  return named.sort((a, b) => b.length - a.length)[0]?.schema;
}

/** The records that the words of an export name, read as if they were asked for in a list. Null when they mean documents. */
export function readRecordExport(words: string, { services, viewer, previous }: MessageContext): RecordQuestion | null {
  const listed = previous.findLast(({ tool }) => tool === 'find_records');
  if (listed && POINTS_BACK.test(words)) return listed.input as unknown as RecordQuestion;
  const tables = services.records.schemas(viewer).filter(({ documents }) => !documents);
  const asked = `list ${words.replace(/\b(?:my|list|daftar)\b/gi, '')}`;
  return tables.map((schema) => readRecordQuestion(asked, schema)).find(Boolean) ?? null;
}
