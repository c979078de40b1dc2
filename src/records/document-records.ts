/** Documents seen as the records of a schema that has `documents`. */
import { applyFields, type Fields, fieldsSchema, textsOf } from '../documents/content.ts';
import { BLANK, type CountAs, type DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import { SORTS, sortedDocuments } from '../documents/sorting.ts';
import { newId } from '../lib/ids.ts';
import type { Viewer } from '../people/person.ts';
import { listingOf } from '../platform/store/listing.ts';
import { type Catalog, findTopic } from '../topics/catalog.ts';
import { extraIn, flatExtra } from './document-fields.ts';
import { invalidRecord, type RecordCheck, type RecordRepository } from './repository.ts';
import type { RecordData, RecordSchema } from './schema.ts';
import { select } from './selection.ts';
import { complete } from './shape.ts';
import { sortKeysOf, unsortable } from './sorting.ts';

export function recordOfDocument(schema: RecordSchema, document: DocumentRecord): RecordData {
  const { id: callCode, status, counted, notCounted } = document;
  return complete(schema, {
    callCode,
    ...textsOf(document),
    ...flatExtra(document.extra),
    status,
    counted,
    notCounted,
  });
}

/** What a record states of its document. A blank title, topic or currency states nothing. */
export function fieldsOfRecord(record: RecordData): Fields {
  const { title, topic, currency } = record;
  const stated = { ...record, title: title ?? undefined, topic: topic ?? undefined, currency: currency ?? undefined };
  const extra = extraIn(record);
  const { data, error } = fieldsSchema.safeParse({ ...stated, ...(extra && { extra }) });
  if (data) return data;
  throw invalidRecord(error.issues.map(({ path, message }) => ({ path: path.join('.'), message: `${message}.` })));
}

/** What an exported row needs in order to count as it did, where its topic alone would say otherwise. */
export function countAsOf({ counted, notCounted }: RecordData, isExpenseTopic: boolean): CountAs | undefined {
  if (counted === true) return isExpenseTopic ? undefined : 'expense';
  if (notCounted === 'personal') return 'personal';
  return isExpenseTopic && (counted === false || notCounted) ? 'other' : undefined;
}

/** As `fieldsOfRecord`, with the title and topic that a new document needs. */
export function draftOfRecord(schema: RecordSchema, record: RecordData): Fields & { title: string; topic: string } {
  const fields = fieldsOfRecord(record);
  const title = fields.title ?? fields.vendor ?? schema.label.en;
  return { ...fields, title, topic: fields.topic ?? schema.documents?.topic ?? '' };
}

/** A schema on an expense topic covers all spending; any other, its own topic. */
function documentsOf({ documents }: RecordSchema, catalog: Catalog): DocumentFilter {
  return documents && findTopic(catalog, documents.topic)?.expense ? { spending: true } : { topic: documents?.topic };
}

function valid({ data, problems }: ReturnType<RecordCheck>): RecordData {
  if (problems.length) throw invalidRecord(problems);
  return data;
}

/** Only what differs counts as stated, so that saving a form does not settle a doubt that nobody looked at. */
function changedIn(stored: RecordData, change: RecordCheck): Fields {
  const changes = Object.entries(valid(change(stored))).filter(([name, value]) => value !== stored[name]);
  return fieldsOfRecord(Object.fromEntries(changes));
}

export function documentRecords(
  schema: RecordSchema,
  { documents, catalog }: { documents: Documents; catalog: Catalog },
  viewer: Viewer,
): RecordRepository {
  const recordOf = (document: DocumentRecord): RecordData => recordOfDocument(schema, document);

  async function get(callCode: string): Promise<RecordData | null> {
    const document = await documents.find(viewer, callCode);
    return document && !document.voided ? recordOf(document) : null;
  }

  return {
    get,
    async select(conditions, words, sort) {
      const where = await documents.inForce(viewer, { ...documentsOf(schema, catalog), words });
      const { records } = documents.repository;
      const order = SORTS.find((one) => one === sort);
      if (sort && !order) throw unsortable(sort, sortKeysOf(schema));
      const listing = order
        ? sortedDocuments(records, where, order, viewer.currency)
        : listingOf(records, { where, orderBy: 'order' });
      return select({ ...listing, count: () => records.count(where) }, conditions, recordOf);
    },
    async create(input, check, cause = newId()) {
      return recordOf(await documents.file(viewer, { cause, fields: draftOfRecord(schema, valid(check(input))) }));
    },
    async tryCreate(input, check) {
      const record = valid(check(input));
      const draft = draftOfRecord(schema, record);
      applyFields(catalog, { ...BLANK, title: draft.title, topic: draft.topic }, draft, viewer.currency);
      return record;
    },
    async tryUpdate(callCode, change) {
      const document = await documents.find(viewer, callCode);
      if (document) applyFields(catalog, document, changedIn(recordOf(document), change), viewer.currency);
    },
    async update(callCode, cause, change) {
      const stored = await get(callCode);
      if (!stored) return null;
      const fields = changedIn(stored, change);
      return recordOf(await documents.revise(viewer, callCode, { cause, fields }));
    },
    remove: async (callCode, cause) => void (await documents.revise(viewer, callCode, { cause, voided: true })),
  };
}
