/** Requests for a report, a sheet or a template. The `subject` of one is the words that say what goes into it. */

import { fold } from '../../lib/text.ts';
import type { RecordSchema } from '../../records/schema.ts';
import { compile, exactly, startingWith, words } from '../patterns.ts';
import type { Utterance } from '../utterance.ts';
import { patterns } from '../vocabulary.ts';
import type { Understanding } from './intent.ts';
import { schemaNames } from './records.ts';

const said = patterns.files;
const formatOf = (name: string, after: string): RegExp =>
  words(`(?:${said.asFormat} )?(?:${said.beforeFormat} )?(?:${name})(?: ${after})?(?: ${said.holding})?`, 'g');

const REQUEST = startingWith(said.request);
const EXPORT = startingWith(said.export);
const REPORT = formatOf(`pdf|zip|${said.report}`, said.afterReport);
const SHEET = formatOf(said.sheet, said.afterSheet);
const BARE_REPORT = startingWith(`(?:${said.opener} )*(?:pdf|zip|${said.report})`);
const BARE_SHEET = startingWith(said.bareSheet);
const REPORT_WORD = words(said.report);
const NOT_FOR_REPORT = words(said.notForReport);
const NOT_FOR_SHEET = words(said.notForSheet);
const NOT_EXPORTED = words(said.notExported);
const ANY_DOCUMENT = words(said.anyDocument);
const TEMPLATE = words(said.template);
const POINTS_BACK = exactly(`${said.pointsBack}?`);
const IMPORT = words(said.import);
const UP_TO_TARGET = compile(`^.*\\b${said.importInto}\\b`, 's');
const LOOSE_ENDS = compile(`^${patterns.common.and}\\b|\\b${patterns.courtesy.please}\\b|[.?!]+$`, 'g');
/** "PDF editor $12" is an expense. */
const PRICE = /[$€£]|\brp\.? ?\d|\b(?!(?:19|20)\d\d\b)\d/i;

const subjectOf = (request: string, format: RegExp): string =>
  request.replace(EXPORT, '').replace(REQUEST, '').replace(format, ' ').replace(LOOSE_ENDS, '').trim();

/** "that", or no words at all. */
export const pointsBack = (subject: string): boolean => POINTS_BACK.test(subject.trim());

export function readReportRequest({
  request,
}: Utterance): Understanding<{ subject: string; format: 'pdf' | 'zip'; namesDocuments: boolean }> | null {
  const hasVerb = REQUEST.test(request);
  if (!(hasVerb || BARE_REPORT.test(request)) || request.search(REPORT) < 0 || NOT_FOR_REPORT.test(request))
    return null;
  const subject = subjectOf(request, REPORT);
  return {
    certainty: hasVerb || !PRICE.test(request) ? 'certain' : 'possible',
    input: { subject, format: /\bzip\b/i.test(request) ? 'zip' : 'pdf', namesDocuments: ANY_DOCUMENT.test(subject) },
  };
}

/** A request that says "PDF" and not "report", and so may be for a list of records. */
export function readListPdfRequest(utterance: Utterance): { subject: string; format: 'pdf' } | null {
  const asked = readReportRequest(utterance);
  if (asked?.certainty !== 'certain' || asked.input.format !== 'pdf' || REPORT_WORD.test(utterance.request))
    return null;
  return { subject: asked.input.subject, format: 'pdf' };
}

/** A bare "export" means a sheet. */
export function readSheetRequest({ request }: Utterance): { subject: string; format: 'xlsx' | 'csv' } | null {
  const isAsked =
    request.search(SHEET) >= 0
      ? [REQUEST, EXPORT, BARE_SHEET].some((pattern) => pattern.test(request))
      : EXPORT.test(request) && !NOT_EXPORTED.test(request);
  if (!isAsked || NOT_FOR_SHEET.test(request)) return null;
  return { subject: subjectOf(request, SHEET), format: /\bcsv\b/i.test(request) ? 'csv' : 'xlsx' };
}

const singulars = (text: string): string =>
  ` ${fold(text)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .replace(/s\b/g, '')
    .trim()} `;

/** The schema that a sentence names, in the singular or the plural. The longest name wins. */
function schemaNamedIn(text: string, schemas: RecordSchema[]): RecordSchema | undefined {
  const named = schemas.flatMap((schema) => {
    const names = schemaNames(schema).map(singulars);
    return names.filter((name) => singulars(text).includes(name)).map(({ length }) => ({ schema, length }));
  });
  return named.sort((a, b) => b.length - a.length)[0]?.schema;
}

/** With a number, as in "website template $40", it is an expense. */
export function readTemplateRequest(
  { request }: Utterance,
  schemas: RecordSchema[],
): Understanding<{ schema?: string }> | null {
  if (!TEMPLATE.test(request) || /\d/.test(request)) return null;
  const schema = schemaNamedIn(request, schemas)?.name;
  const isClear = schema || REQUEST.test(request) || request.startsWith('/');
  return { certainty: isClear ? 'certain' : 'possible', input: { schema } };
}

/** A caption such as "import into vendors" decides, but "the users' expenses" is only a remark. */
export function readImportTarget(caption: string, schemas: RecordSchema[]): RecordSchema | undefined {
  return IMPORT.test(caption) ? schemaNamedIn(caption.replace(UP_TO_TARGET, ''), schemas) : undefined;
}
