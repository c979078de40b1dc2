import { applyFields, type Fields, fieldsSchema } from '../../documents/content.ts';
import { BLANK, type Content, type DocumentRecord } from '../../documents/document.ts';
import { currencyOf } from '../../language/amounts/currencies.ts';
import { reasonOf } from '../../lib/errors.ts';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import { SEALED_FIELDS } from '../../months/closed-months.ts';
import { monthClosed } from '../../months/month.ts';
import { extraIn } from '../../records/document-fields.ts';
import { countAsOf, recordOfDocument } from '../../records/document-records.ts';
import type { RecordData } from '../../records/schema.ts';
import { complete, merge } from '../../records/shape.ts';
import { type Catalog, findTopic } from '../../topics/catalog.ts';
import { problemsOf, type SheetEntry, type SheetProblem } from '../parsing/entry.ts';
import { sameRecord } from './overlay.ts';
import { type ImportPlan, placingFor, type RowChecker, type RowVerdict } from './target.ts';

/** A blank cell in these states nothing, since every document has them. */
const NEVER_CLEARED = ['title', 'topic', 'currency'];

const FILED = phrase('imports.alreadyFiled');
const VOID = phrase('imports.isVoid');

/** A sheet does not change these in a document that is already filed. */
const derivedIn = (stored: RecordData): RecordData =>
  Object.fromEntries(Object.entries(stored).filter(([key]) => ['callCode', 'counted', 'notCounted'].includes(key)));

export interface Archive {
  catalog: Catalog;
  homeCurrency: string;
  /** Those of these documents that the importer may see. */
  find(callCodes: string[]): Promise<DocumentRecord[]>;
}

/** A row with a known call code changes that document. Any other files a new one, under a call code of its own. */
export function documentJudge(plan: ImportPlan, { catalog, homeCurrency, find }: Archive): RowChecker {
  const { schema, options, cause, localizer } = plan;
  const { blame, validate } = placingFor(plan);
  const callCodeOf = ({ data }: SheetEntry): string =>
    options.convertId ? '' : String(data.callCode ?? '').toUpperCase();

  /** Each field is tried by itself, so that a refusal can name its column. */
  function refusals(entry: SheetEntry, record: RecordData, document?: DocumentRecord): SheetProblem[] {
    const topic = findTopic(catalog, String(record.topic ?? schema.documents?.topic))?.code ?? '';
    const content = { ...BLANK, title: '', topic, extra: document?.extra ?? null };
    const currency = fieldsSchema.shape.currency.safeParse(record.currency).data ?? homeCurrency;
    return Object.entries(record).flatMap(([key, value]) => {
      if (value === null) return [];
      const { data: fields, error } = fieldsSchema.safeParse({ [key]: value, extra: extraIn({ [key]: value }) });
      if (error) return blame(entry, key, `${error.issues[0]?.message}.`);
      const refusal = refusalOf(content, fields, currency);
      return refusal ? blame(entry, key, localizer.say(refusal)) : [];
    });
  }

  function refusalOf(content: Content, fields: Fields, currency: string): Phrase | null {
    try {
      applyFields(catalog, content, fields, currency);
      return null;
    } catch (error) {
      return reasonOf(error);
    }
  }

  /** `€45` must never be filed as 45 of the importer's own currency. */
  function withCurrency(entry: SheetEntry, stated: RecordData, problems: SheetProblem[]): RecordData {
    const mark = entry.currencyMark?.replace(/\.$/, '');
    if (!mark) return stated;
    const named = stated.currency ? String(stated.currency).toUpperCase() : null;
    const currency = currencyOf(mark, named ?? homeCurrency);
    if (currency && currency === (named ?? currency)) return { ...stated, currency };
    const message = localizer.t('imports.otherCurrency', { mark });
    problems.push(blame(entry, 'total', message));
    return stated;
  }

  function judgeOne(entry: SheetEntry, document?: DocumentRecord): RowVerdict {
    const found: SheetProblem[] = [];
    const filled = Object.entries(entry.data).filter(([key, value]) => value !== null || !NEVER_CLEARED.includes(key));
    const stated = withCurrency(entry, Object.fromEntries(filled), found);
    const stored = document && recordOfDocument(schema, document);
    const record = stored ? merge(stored, { ...stated, ...derivedIn(stored) }) : merge(complete(schema, {}), stated);
    // A contract has no total, and its exported row must come back all the same.
    found.push(...validate(entry, record, (key) => stored?.[key] === null && record[key] === null));
    if (!found.length) found.push(...refusals(entry, record, document));
    if (document?.voided || (document && !options.upsert)) {
      found.push(blame(entry, 'callCode', localizer.say(document.voided ? VOID : FILED)));
    }
    if (document?.seal?.counted && document.month && stored) {
      const changed = SEALED_FIELDS.find(
        (key) => key in stated && !sameRecord(schema, stored, { ...stored, [key]: record[key] }),
      );
      if (changed) found.push(blame(entry, changed, localizer.say(monthClosed(document.month).phrase)));
    }

    const problems = problemsOf(entry, found);
    const verdict = { entry, problems, before: null, clashes: false };
    if (problems.length) return { ...verdict, outcome: 'invalid', id: '', data: record };
    if (!stored) {
      const topic = findTopic(catalog, String(record.topic ?? schema.documents?.topic));
      const countAs = countAsOf(record, topic?.expense === true);
      // A blank further field states nothing, and may be another topic's.
      const given = Object.entries(record).filter(([key, value]) => value !== null || !extraIn({ [key]: value }));
      const data = { ...Object.fromEntries(given), ...(countAs && { countAs }) };
      return { ...verdict, outcome: 'create', id: `${cause}:${entry.row}`, data };
    }
    // A resumed commit meets its own change again, and must count it as one.
    const isSame = sameRecord(schema, stored, record) && !document.versions.some((version) => version.cause === cause);
    const changes = Object.entries(record).filter(([key, value]) => value !== stored[key]);
    return { ...verdict, outcome: isSame ? 'unchanged' : 'update', id: document.id, data: Object.fromEntries(changes) };
  }

  return async (entries) => {
    const documents = new Map((await find(entries.map(callCodeOf).filter(Boolean))).map((one) => [one.id, one]));
    return entries.map((entry) => judgeOne(entry, documents.get(callCodeOf(entry))));
  };
}
