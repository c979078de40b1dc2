import type { Documents } from '../documents/documents.ts';
import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import { joinPhrases } from '../lib/localizer.ts';
import type { Viewer } from '../people/person.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import type { Page } from '../platform/store/records.ts';
import type { Catalog } from '../topics/catalog.ts';
import { type CheckStored, createCheckStored, targetOf } from './check-stored.ts';
import { conditionOf, type RecordClause } from './clauses.ts';
import { constraintsOf } from './constraints.ts';
import { createRecordBin, type DeletedRecord } from './deleted.ts';
import { documentRecords } from './document-records.ts';
import { loadSchemas, unknownSchema } from './load.ts';
import type { RecordRepository } from './repository.ts';
import type { RecordData, RecordSchema } from './schema.ts';
import type { Selection } from './selection.ts';
import { published } from './shape.ts';
import { openTable, type RecordTable } from './table.ts';
import { tableRecords } from './table-records.ts';
import { checkEdit, checkNew, type Writing } from './writing.ts';

export interface RecordFilter {
  where?: RecordClause[];
  /** Words that the record's text must hold, whatever the case and accents. */
  q?: string;
  /** A field's key, or `-key` to descend. */
  sort?: string;
}

export const recordsChanged = defineEvent<{ schema: string }>('records.changed');

/** Every record that these return lacks the fields whose `api` is false, except in `all`. */
export interface Records {
  /** Those that the viewer may read. */
  schemas(viewer: Viewer): RecordSchema[];
  /** Throws a 404 on a schema that the viewer may not read, and a 403 on one that they may not write. */
  schemaFor(viewer: Viewer, name: string, need?: 'read' | 'write'): RecordSchema;
  /** Throws a 404. */
  get(viewer: Viewer, name: string, key: string): Promise<RecordData>;
  find(
    viewer: Viewer,
    name: string,
    query: RecordFilter & { limit: number; cursor?: string },
  ): Promise<Page<RecordData>>;
  count(viewer: Viewer, name: string, filter?: RecordFilter): Promise<number>;
  /** Every match with every field, a batch at a time. */
  all(viewer: Viewer, schema: string | RecordSchema, filter?: RecordFilter): AsyncIterable<RecordData[]>;
  /** Throws a 422 whose details hold the `errors` by path. */
  create(viewer: Viewer, name: string, input: unknown, writing?: Writing): Promise<RecordData>;
  /** Fields that the changes leave out stay as they are. */
  update(viewer: Viewer, name: string, key: string, changes: unknown, writing?: Writing): Promise<RecordData>;
  /** A document is voided instead. */
  remove(viewer: Viewer, name: string, key: string): Promise<void>;
  /** Those that can still be brought back. These three are for people who may write. */
  deleted(viewer: Viewer, name: string, page: { limit: number; cursor?: string }): Promise<Page<DeletedRecord>>;
  restore(viewer: Viewer, name: string, deletedId: string): Promise<RecordData>;
  purge(viewer: Viewer, name: string, deletedId: string): Promise<void>;
  table(schema: RecordSchema): RecordTable;
  checkStored: CheckStored;
  tasks: Task[];
}

export function createRecords(
  parts: Pick<Platform, 'settings' | 'store' | 'events'> & { documents: Documents; catalog: Catalog },
): Records {
  const schemas = loadSchemas(parts.settings);
  for (const schema of schemas.values()) {
    for (const constraint of constraintsOf(schema)) targetOf(schemas, schema, constraint);
  }
  const tables = new WeakMap<RecordSchema, RecordTable>();
  const bin = createRecordBin(parts.store);
  const checkStored = createCheckStored(schemas, table);
  const readable: Records['schemas'] = ({ role }) =>
    [...schemas.values()].filter(({ roles }) => roles.read.includes(role));

  function table(schema: RecordSchema): RecordTable {
    const known = tables.get(schema);
    if (known) return known;
    const opened = openTable(parts.store, schema, () => parts.events.publish(recordsChanged, { schema: schema.name }));
    // Another process may have written.
    if (schemas.get(schema.name) === schema)
      parts.events.subscribe(recordsChanged, (changed) => changed.schema === schema.name && opened.orders.clear());
    tables.set(schema, opened);
    return opened;
  }

  const schemaFor: Records['schemaFor'] = (viewer, name, need = 'read') => {
    const known = readable(viewer);
    const schema = known.find((candidate) => candidate.name === name);
    if (!schema)
      throw unknownSchema(
        name,
        known.map((other) => other.name),
      );
    if (schema.roles[need].includes(viewer.role)) return schema;
    throw ArsipError.of('forbidden', 'role.too_low:records', { name, roles: joinPhrases(schema.roles.write, 'or') });
  };

  /** A schema that is handed in, such as one read from a path, is taken as permitted. */
  function open(
    viewer: Viewer,
    name: string | RecordSchema,
    need?: 'write',
  ): { schema: RecordSchema; repository: RecordRepository } {
    const schema = typeof name === 'string' ? schemaFor(viewer, name, need) : name;
    if (schema.documents) return { schema, repository: documentRecords(schema, parts, viewer) };
    return { schema, repository: tableRecords(schema, table(schema), viewer, checkStored) };
  }

  function select(
    viewer: Viewer,
    name: string | RecordSchema,
    { where = [], q = '', sort }: RecordFilter = {},
  ): Promise<Selection> {
    const { schema, repository } = open(viewer, name);
    const conditions = where.map((clause) => conditionOf(schema, clause));
    return repository.select(conditions, q, sort);
  }

  function found(schema: RecordSchema, key: string, record: RecordData | null): RecordData {
    if (record) return published(schema, record);
    throw ArsipError.of('missing', 'record.unknown', { schema: schema.name, key });
  }

  return {
    schemas: readable,
    schemaFor,
    table,
    checkStored,
    async get(viewer, name, key) {
      const { schema, repository } = open(viewer, name);
      return found(schema, key, await repository.get(key));
    },
    async find(viewer, name, query) {
      const schema = schemaFor(viewer, name);
      const { records, next } = await (await select(viewer, name, query)).page(query);
      return { records: records.map((record) => published(schema, record)), next };
    },
    count: async (viewer, name, filter) => (await select(viewer, name, filter)).count(),
    async *all(viewer, name, filter) {
      yield* (await select(viewer, name, filter)).all();
    },
    async create(viewer, name, input, { cause, byForm, dryRun } = {}) {
      const { schema, repository } = open(viewer, name, 'write');
      const { given, check } = checkNew(schema, input, { byForm, locale: viewer.locale });
      return published(
        schema,
        await (dryRun ? repository.tryCreate(given, check) : repository.create(given, check, cause)),
      );
    },
    async update(viewer, name, key, changes, { cause = newId(), byForm, dryRun } = {}) {
      const { schema, repository } = open(viewer, name, 'write');
      const change = checkEdit(schema, changes, { byForm, locale: viewer.locale });
      if (dryRun) await repository.tryUpdate(key, change);
      return found(schema, key, await (dryRun ? repository.get(key) : repository.update(key, cause, change)));
    },
    async remove(viewer, name, key) {
      const { schema, repository } = open(viewer, name, 'write');
      const record = await repository.get(key);
      found(schema, key, record);
      if (record && !schema.documents) await bin.keep(viewer, schema, record);
      await repository.remove(key, newId());
    },
    async deleted(viewer, name, page) {
      const schema = schemaFor(viewer, name, 'write');
      const { records, next } = await bin.list(schema, page);
      return { records: records.map((one) => ({ ...one, record: published(schema, one.record) })), next };
    },
    async restore(viewer, name, deletedId) {
      const { schema, repository } = open(viewer, name, 'write');
      return published(schema, await bin.restore(schema, deletedId, repository));
    },
    purge: async (viewer, name, deletedId) => bin.purge(schemaFor(viewer, name, 'write'), deletedId),
    tasks: [bin.task],
  };
}
