import { z } from 'zod';
import { SORTS } from '../documents/sorting.ts';
import { lazy } from '../lib/async.ts';
import { ArsipError } from '../lib/errors.ts';
import { readPlace, writePlace } from '../platform/store/cursors.ts';
import type { Listing } from '../platform/store/listing.ts';
import type { Scalar, Where } from '../platform/store/store.ts';
import type { SortPlace } from './orders.ts';
import { type Column, findColumn, type RecordSchema } from './schema.ts';
import { type RecordTable, type StoredRecord, storedPathOf } from './table.ts';
import { cast, compareDecimals, valueAt } from './values.ts';

const placeSchema = z.tuple([z.union([z.string(), z.number(), z.null()]), z.string()]);

/** The keys of the fields that records can be sorted by. */
export function sortKeysOf({ columns, documents }: RecordSchema): string[] {
  const keys = columns.filter((column) => column.field.api && storedPathOf(column)).map(({ field }) => field.key);
  return documents ? keys.filter((key) => SORTS.some((sort) => sort === key)) : keys;
}

export function unsortable(sort: string, known: string[]): ArsipError {
  return ArsipError.of('invalid', 'filter.invalid:sort', { sort, known: known.join(', ') });
}

function comparerOf({ field }: Column, locale: string): (one: Scalar, other: Scalar) => number {
  if (field.type === 'decimal') {
    const decimal = (value: Scalar): string => String(cast('decimal', value) ?? 0);
    return (one, other) => compareDecimals(decimal(one), decimal(other));
  }
  const { compare } = new Intl.Collator(locale, { numeric: true });
  return (one, other) =>
    typeof one === 'number' && typeof other === 'number' ? one - other : compare(String(one), String(other));
}

/**
 * Rows by a field, or descending by `-field`, with the empty ones last. A store would put "Zoe" before "ana" and
 * 100.00 before 20.00, so this one field is read from the matches and put in order here, once until a write.
 */
export function sortedRows(
  { rows, orders }: RecordTable,
  where: Where<StoredRecord>,
  { schema, sort, locale }: { schema: RecordSchema; sort: string; locale: string },
): Listing<StoredRecord> {
  const key = sort.replace(/^-/, '');
  const column = sortKeysOf(schema).includes(key) && findColumn(schema, key);
  const path = column && storedPathOf(column);
  if (!column || !path) throw unsortable(sort, sortKeysOf(schema));
  const compareValues = comparerOf(column, locale);

  function compare([one, oneId]: SortPlace, [other, otherId]: SortPlace): number {
    const byId = Number(oneId > otherId) - Number(oneId < otherId);
    if (one === null || other === null) return Number(one === null) - Number(other === null) || byId;
    return (sort.startsWith('-') ? -1 : 1) * compareValues(one, other) || byId;
  }

  const read = async (): Promise<SortPlace[]> =>
    (await rows.sum({ where, groupBy: [path, 'id'] })).map((group) => group.key as SortPlace).sort(compare);
  const places = lazy(() => orders.get(JSON.stringify([where, sort, locale]), read));

  return {
    cursorAfter({ id, data }) {
      const value = valueAt(data, column.path) ?? null;
      return writePlace([typeof value === 'boolean' ? Number(value) : value, id]);
    },
    async page({ limit, cursor }) {
      const after = cursor && readPlace(cursor, placeSchema);
      const all = await places();
      const start = after ? all.findIndex((place) => compare(place, after) > 0) : 0;
      const shown = start < 0 ? [] : all.slice(start, start + limit);
      const found = await rows.find({ where: { id: { in: shown.map(([, id]) => id) } } });
      const byId = new Map(found.map((row) => [row.id, row]));
      const last = shown.at(-1);
      return {
        records: shown.flatMap(([, id]) => byId.get(id) ?? []),
        next: last && last !== all.at(-1) ? writePlace(last) : null,
      };
    },
  };
}
