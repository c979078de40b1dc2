import { isDeepStrictEqual } from 'node:util';
import type { Viewer } from '../people/person.ts';
import type { Records } from '../records/records.ts';
import type { RecordData, RecordSchema } from '../records/schema.ts';
import { complete } from '../records/shape.ts';
import { createValidator } from '../records/validate.ts';
import { valuesIn } from '../records/values.ts';
import type { Etl } from './etl.ts';
import { columnsWithExternalId } from './parsing/headings.ts';
import { parseSheet, withSheet } from './parsing/parse.ts';

export interface RoundTripDifference {
  key: string;
  field: string;
  stored: unknown;
  read: unknown;
  /** Set when an import would refuse the value: why. */
  refusal?: string;
}

function differencesBetween(schema: RecordSchema, stored: RecordData, read: RecordData): RoundTripDifference[] {
  return columnsWithExternalId(schema).flatMap((column) => {
    const [before, after] = [stored, read].map((record) => valuesIn(record, column).map((value) => value ?? null));
    if (isDeepStrictEqual(before, after)) return [];
    const place = { key: String(stored[schema.primaryKey]), field: column.field.key };
    return column.array
      ? { ...place, stored: before, read: after }
      : { ...place, stored: before?.[0], read: after?.[0] };
  });
}

/** Exports the first `limit` stored records to `path`, reads them back and reports each value that changed or that an import would refuse. */
export async function roundTrip(
  { etl, records }: { etl: Etl; records: Records },
  { viewer, schema, path, limit }: { viewer: Viewer; schema: RecordSchema; path: string; limit: number },
  onDifference: (difference: RoundTripDifference) => void,
): Promise<number> {
  const { paths, count } = await etl.export(viewer, schema).limit(limit).toFile(path);
  if (!count) return 0;

  async function* storedRecords(): AsyncGenerator<RecordData> {
    for await (const batch of records.all(viewer, schema)) yield* batch;
  }
  const stored = storedRecords();
  const validate = createValidator(schema, { sheet: true });
  let compared = 0;
  async function compare(read: RecordData): Promise<void> {
    const { value = {} } = await stored.next();
    compared++;
    differencesBetween(schema, complete(schema, value), read).forEach(onDifference);
    if (!Object.keys(read).length) return;
    for (const { path: field, value: refused, message } of validate(read)) {
      onDifference({ key: String(value[schema.primaryKey]), field, stored: refused, read: refused, refusal: message });
    }
  }

  for (const part of paths) {
    await withSheet({ path: part, schema, hints: {} }, async (sheet) => {
      for await (const { entries } of parseSheet(sheet, schema).batches) {
        for (const { data } of entries) await compare(data);
      }
    });
  }
  while (compared < count) await compare({});
  return count;
}
