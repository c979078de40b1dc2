/** A deleted record is kept apart for a while, so that it can be brought back. */

import { DAY_MS, fromNow, type Instant, now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { newId } from '../lib/ids.ts';
import type { Viewer } from '../people/person.ts';
import { cleanUpTask } from '../platform/jobs/clean-up.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import { findPage, type Page } from '../platform/store/records.ts';
import type { Store } from '../platform/store/store.ts';
import { convertRecord, writtenOtherwise } from './convert.ts';
import type { RecordRepository } from './repository.ts';
import { findColumn, type RecordData, type RecordSchema, ruleOf } from './schema.ts';
import { merge, normalize } from './shape.ts';

const KEPT_MS = 30 * DAY_MS;

export interface DeletedRecord {
  id: string;
  schema: string;
  record: RecordData;
  deletedAt: Instant;
  /** A person's name. */
  deletedBy: string;
  keptUntil: Instant;
}

export interface RecordBin {
  keep(viewer: Viewer, schema: RecordSchema, record: RecordData): Promise<void>;
  /** The last deleted first. */
  list(schema: RecordSchema, page: { limit: number; cursor?: string }): Promise<Page<DeletedRecord>>;
  restore(schema: RecordSchema, id: string, into: RecordRepository): Promise<RecordData>;
  purge(schema: RecordSchema, id: string): Promise<void>;
  task: Task;
}

/** A key that Arsip counts out is given again once its record is gone. */
function isCountedOut(schema: RecordSchema): boolean {
  const field = findColumn(schema, schema.primaryKey)?.field;
  return field?.type === 'integer' && !ruleOf(field, 'required');
}

export function createRecordBin(store: Store): RecordBin {
  const bin = store.collection<DeletedRecord>({
    name: 'deleted_records',
    indexes: { schema: { fields: ['schema', 'deletedAt'] }, expiry: { fields: ['keptUntil'] } },
  });

  async function get({ name }: RecordSchema, id: string): Promise<DeletedRecord> {
    const deleted = await bin.get(id);
    if (deleted?.schema === name) return deleted;
    throw ArsipError.of('missing', 'record.unknown:deleted');
  }

  return {
    async keep(viewer, { name }, record) {
      const stamp = { deletedAt: now(), deletedBy: viewer.name, keptUntil: fromNow(KEPT_MS) };
      await bin.insert({ id: newId(), schema: name, record, ...stamp });
    },
    list: ({ name }, page) =>
      findPage(bin, { where: { schema: name }, orderBy: 'deletedAt', descending: true, ...page }),
    async restore(schema, id, into) {
      const { data, lost } = convertRecord(schema, (await get(schema, id)).record);
      if (lost.size) throw writtenOtherwise(schema);
      const needsKey = isCountedOut(schema) && (await into.get(String(data[schema.primaryKey])));
      // Its own rules are not run again: a value may have gone out of bounds since, as under `after:today`.
      const restored = await into.create(
        needsKey ? { ...data, [schema.primaryKey]: null } : data,
        (keyed) => ({ data: merge(keyed, normalize(schema, keyed)), problems: [] }),
        `restore:${id}`,
      );
      await bin.remove({ id });
      return restored;
    },
    purge: async (schema, id) => void (await bin.remove({ id: (await get(schema, id)).id })),
    task: cleanUpTask('deleted-records', bin, () => ({ keptUntil: { lt: now() } })),
  };
}
