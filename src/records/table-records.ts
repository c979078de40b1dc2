import { isDeepStrictEqual } from 'node:util';
import { now } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { idFrom, newId } from '../lib/ids.ts';
import { localizerFor } from '../lib/localizer.ts';
import { fold } from '../lib/text.ts';
import type { Viewer } from '../people/person.ts';
import { listingOf } from '../platform/store/listing.ts';
import { findOne, update } from '../platform/store/records.ts';
import { DuplicateKeyError } from '../platform/store/store.ts';
import type { CheckStored } from './check-stored.ts';
import { fitsSchema, writtenOtherwise } from './convert.ts';
import { invalidRecord, type RecordCheck, type RecordRepository } from './repository.ts';
import { findColumn, type Plain, type Problem, type RecordData, type RecordSchema, ruleOf } from './schema.ts';
import { select } from './selection.ts';
import { sortedRows } from './sorting.ts';
import type { RecordTable, StoredRecord } from './table.ts';
import { own } from './values.ts';

const MAX_SEARCH_WORDS = 20;
const MAX_ATTEMPTS = 50;

const justTaken = (): ArsipError => ArsipError.of('conflict', 'record.taken:meanwhile');

export function tableRecords(
  schema: RecordSchema,
  table: RecordTable,
  viewer: Viewer,
  checkStored: CheckStored,
): RecordRepository {
  const { primaryKey } = schema;
  const { rows, idOf } = table;
  const keyField = findColumn(schema, primaryKey)?.field;
  const isKeyAskedFor = keyField?.api && keyField.create === true && ruleOf(keyField, 'required');
  const rowOf = (data: RecordData, cause: string): StoredRecord =>
    table.rowOf(data, { cause, changedAt: now(), changedBy: viewer.id });

  async function requireValid(
    { data, problems }: ReturnType<RecordCheck>,
    id: string | null,
    excusedRule?: string,
  ): Promise<void> {
    const [clashes = []] = await checkStored(schema, [{ data, id }], viewer.locale);
    const isNew = (clash: Problem): boolean =>
      clash.rule !== excusedRule && !problems.some(({ path }) => path === clash.path);
    const all = [...problems, ...clashes.filter(isNew)];
    if (all.length) throw invalidRecord(all);
  }

  const lacksKey = (input: RecordData): boolean => own(input, primaryKey) == null && !isKeyAskedFor;
  const keyTaken = (): ArsipError =>
    invalidRecord([{ path: primaryKey, message: localizerFor(viewer.locale).t('records.keyTaken') }]);

  async function newKey(cause?: string): Promise<Plain> {
    if (keyField?.type !== 'integer') return cause ? idFrom(cause) : newId();
    const last = await findOne(rows, {}, { descending: true });
    return Number(own(last?.data, primaryKey) ?? 0) + 1;
  }

  const madeBy = async (cause?: string): Promise<StoredRecord | null> =>
    cause ? findOne(rows, { origin: cause }) : null;

  const create: RecordRepository['create'] = async (input, check, cause) => {
    const needsKey = lacksKey(input);
    const isCounted = needsKey && keyField?.type === 'integer';
    for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      const checked = check(needsKey ? { ...input, [primaryKey]: await newKey(cause) } : input);
      const { data } = checked;
      const row = rowOf(data, cause ?? newId());
      const earlier = await (isCounted ? madeBy(cause) : rows.get(row.id));
      if (cause && earlier?.origin === cause) return earlier.data;

      await requireValid(checked, isCounted ? row.id : null);
      if (earlier) throw keyTaken();
      // A lost race for the key or a unique value is explained by the next attempt.
      if (await rows.insert({ ...row, origin: cause })) return data;
    }
    throw justTaken();
  };

  return {
    create,
    async tryCreate(input, check) {
      const checked = check(lacksKey(input) ? { ...input, [primaryKey]: await newKey() } : input);
      await requireValid(checked, null, 'exists');
      if (await rows.get(idOf(own(checked.data, primaryKey)))) throw keyTaken();
      return checked.data;
    },
    async tryUpdate(key, change) {
      const stored = await rows.get(idOf(key));
      if (stored) await requireValid(change(stored.data), stored.id, 'exists');
    },
    get: async (key) => (await rows.get(idOf(key)))?.data ?? null,
    async select(conditions, words, sort) {
      const terms = fold(words).split(/\s+/).filter(Boolean).slice(0, MAX_SEARCH_WORDS);
      const allOf = [
        ...conditions.flatMap(({ where }) => where ?? []),
        ...terms.map((term) => ({ words: { contains: term } })),
      ];
      const unchecked = conditions.filter(({ where }) => !where);
      const where = { allOf };
      const listing = sort
        ? sortedRows(table, where, { schema, sort, locale: viewer.locale })
        : listingOf(rows, { where });
      return select({ ...listing, count: () => rows.count(where) }, unchecked, ({ data }) => data);
    },
    async update(key, cause, change) {
      try {
        const written = await update(rows, idOf(key), async (stored) => {
          if (stored.cause === cause) return null;
          if (!fitsSchema(schema, table, stored)) throw writtenOtherwise(schema);
          const checked = change(stored.data);
          await requireValid(checked, stored.id);
          return isDeepStrictEqual(checked.data, stored.data) ? null : rowOf(checked.data, cause);
        });
        return written?.data ?? null;
      } catch (error) {
        throw error instanceof DuplicateKeyError ? justTaken() : error;
      }
    },
    remove: async (key) => void (await rows.remove({ id: idOf(key) })),
  };
}
