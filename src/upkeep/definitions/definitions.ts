/** What stored data depends on in the YAML. The store remembers it, so that an edit shows at the next start. */
import { OPERATOR } from '../../people/person.ts';
import type { Store } from '../../platform/store/store.ts';
import { placesOf, type RecordSchema } from '../../records/schema.ts';
import type { Services } from '../../services.ts';

export const DEFINITIONS = 'definitions';
export const UNFINISHED_CONVERSION = 'Wait for it to end, or run `arsip convert --apply` again.';

export interface FieldShape {
  key: string;
  /** The names that lead to it from the record, through any array. */
  path: string[];
  type: string;
  header: string;
  inArray: boolean;
}

export interface TableShape {
  name: string;
  primaryKey: string;
  fields: FieldShape[];
}

export interface DataDefinitions {
  topics: { code: string; name: string; expense: boolean }[];
  categories: { en: string; id: string }[];
  tables: TableShape[];
}

export type Renaming = [from: string, to: string];

/** What a conversion rewrites. Each part can be done twice. A name that maps to itself is rewritten in place. */
export interface Conversion {
  topics: Renaming[];
  categories: Renaming[];
  tables: Renaming[];
}

export interface Remembered {
  definitions: DataDefinitions;
  /** Set while the data is on its way to these definitions. */
  conversion: Conversion | null;
}

export const tableSchemas = ({ records }: Pick<Services, 'records'>): RecordSchema[] =>
  records.schemas(OPERATOR).filter(({ documents }) => !documents);

export function shapeOf({ name, primaryKey, fields }: RecordSchema): TableShape {
  const places = placesOf(fields).filter(({ path }) => path.length);
  return {
    name,
    primaryKey,
    fields: places.map(({ field, array, path }) => ({
      key: field.key,
      path: [...(array?.path ?? []), ...path],
      type: field.type === 'array' ? `array of ${field.item.type}` : field.type,
      header: field.header,
      inArray: array !== null,
    })),
  };
}

export function definitionsOf({ catalog, records }: Pick<Services, 'catalog' | 'records'>): DataDefinitions {
  return {
    topics: catalog.topics.map(({ code, name, expense }) => ({ code, name: name.en, expense })),
    categories: catalog.categories.map(({ name: { en, id } }) => ({ en, id })),
    tables: tableSchemas({ records }).map(shapeOf),
  };
}

const memoryOf = (store: Store) => store.collection<{ id: string; json: string }>({ name: DEFINITIONS });

/** Null for a new store, and for one of format 1. */
export async function recall(store: Store): Promise<Remembered | null> {
  const stored = await memoryOf(store).get('current');
  return stored && JSON.parse(stored.json);
}

export async function remember(store: Store, remembered: Remembered): Promise<void> {
  await memoryOf(store).putMany([{ id: 'current', json: JSON.stringify(remembered) }]);
}
