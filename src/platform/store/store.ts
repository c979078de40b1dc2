/** The store port: the truth, as JSON records. One record is the unit of atomicity. */

export type Scalar = string | number | boolean | null;
export interface Identified {
  id: string;
}
/** `rev` counts a record's writes; `replace` compares it. */
export type Stored<T> = T & { rev: number };

/** A top-level field, or a dotted path below one. */
export type FieldPath<T> = (keyof T & string) | `${keyof T & string}.${string}`;

/** An absent field counts as null. Ranges never match null. */
export interface Comparison {
  ne?: Scalar;
  in?: readonly (string | number)[];
  gt?: string | number;
  gte?: string | number;
  lt?: string | number;
  lte?: string | number;
  /** The text field holds this, in this case. */
  contains?: string;
  /** The array field holds this. */
  has?: string;
}

/** Every entry must hold, and with `anyOf` one of its filters too. An `undefined` entry is no condition. */
export type Where<T> = { [Key in FieldPath<T>]?: Scalar | Comparison } & {
  anyOf?: readonly Where<T>[];
  allOf?: readonly Where<T>[];
};

export interface Query<T> {
  where?: Where<T>;
  /** By id when left out. Ties are broken by id, and null sorts first. */
  orderBy?: FieldPath<T>;
  /** Breaks ties in place of the id, and is then what `after.id` holds. No two records may agree in it. */
  thenBy?: FieldPath<T>;
  descending?: boolean;
  limit?: number;
  /** Keyset paging: only records past this place in the order. The field must not be null. */
  after?: { value: string | number; id: string };
  /** A person chose the filter, so it may have to look at very many records. Nobody else is kept waiting for it. */
  mayBeLong?: boolean;
  /** The index to read, for an adapter that would otherwise guess. It changes no result. */
  index?: string;
}

export interface SumQuery<T> {
  where?: Where<T>;
  groupBy: readonly FieldPath<T>[];
  field?: FieldPath<T>;
}

export interface Group {
  /** The value of each `groupBy` field, in order. True and false come as 1 and 0. */
  key: Scalar[];
  count: number;
  /** Exact at any size: a bigint where a number would round. */
  sum: number | bigint;
}

export const exactSum = (sum: bigint): Group['sum'] => (Number.isSafeInteger(Number(sum)) ? Number(sum) : sum);

export interface Index<T> {
  fields: readonly FieldPath<T>[];
  /** Records with null in any of the fields are exempt. */
  unique?: boolean;
  /** Few records have the first field set, or true, and only those are looked up. An adapter may leave out the rest. */
  onlyIf?: 'set' | 'true';
}

/**
 * Running totals, for an adapter that can change them together with a record. It answers from the first tally that has
 * all the fields of a count or a sum, and from the records when none has. The answer is the same either way.
 */
export interface Tallies<T> {
  /** Each tally's own keys, the one that it is looked up by first. Smaller tallies go before larger ones. */
  by: Record<string, readonly FieldPath<T>[]>;
  /** Those with nearly a row per record. They serve only a filter that names the values of their first key. */
  large?: readonly string[];
  /** The keys that all of them have. */
  keys: readonly FieldPath<T>[];
  /** Of these they only know whether they are null. */
  flags: readonly FieldPath<T>[];
  summands: readonly FieldPath<T>[];
  /** A day, and the field that always holds its month. The whole months of a period are then added up as months. */
  calendar: { day: FieldPath<T>; month: FieldPath<T> };
}

/**
 * Fields that are mostly null or an empty list, as here. They take no room then. One that is released must stay.
 * A list of one item names the blanks of that list's items.
 */
export type Blanks<T = Record<string, unknown>> = {
  [Field in keyof T]?: T[Field] | (NonNullable<T[Field]> extends readonly (infer Item)[] ? [Blanks<Item>] : never);
};

export interface CollectionSpec<T> {
  name: string;
  /** Made on first use. To change an index, give it a new name. */
  indexes?: Record<string, Index<T>>;
  /** Those that an earlier release made, none of them unique. They are dropped, or the planner might still choose one. */
  retiredIndexes?: readonly string[];
  /** Fields in which no two records agree, so that an order by them has no ties. */
  distinct?: readonly FieldPath<T>[];
  blanks?: Blanks<T>;
  /** For a collection that grows large. Its counts and sums keep nobody else waiting. */
  tallies?: Tallies<T>;
}

export interface Collection<T extends Identified> {
  get(id: string): Promise<Stored<T> | null>;
  find(query?: Query<T>): Promise<Stored<T>[]>;
  count(where?: Where<T>): Promise<number>;
  /** Counts records and adds up an integer field, per group. */
  sum(query: SumQuery<T>): Promise<Group[]>;
  /** Null when the id or a unique key is taken. */
  insert(record: T): Promise<Stored<T> | null>;
  /** `insert` for many in one round trip. Returns the ids that were refused; the others are written. */
  insertMany(records: readonly T[]): Promise<string[]>;
  /** Compare-and-set on `rev`. Null when someone else wrote first; throws `DuplicateKeyError` on a taken key. */
  replace(record: Stored<T>): Promise<Stored<T> | null>;
  /** `replace` for many in one round trip. Those that lost their race are passed over, and counted. */
  replaceMany(records: readonly Stored<T>[]): Promise<{ lost: number }>;
  /** Inserts or overwrites by id. Returns the ids that a unique index refused; the others are written. */
  putMany(records: readonly T[]): Promise<string[]>;
  remove(where: Where<T>): Promise<number>;
  /** Only where running totals are kept. `wrong` names those that differ from the records. */
  tallies?: { wrong(): Promise<string[]>; remake(): Promise<void> };
}

export interface Store {
  collection<T extends Identified>(spec: CollectionSpec<T>): Collection<T>;
  collectionNames(): Promise<string[]>;
  /** Overwrites what deleted records have left on disk. A server's disk is out of an adapter's reach. */
  scrub?(): Promise<void>;
  ping(): Promise<void>;
  close(): Promise<void>;
}

export class DuplicateKeyError extends Error {
  constructor(collection: string) {
    super(`Another record in ${collection} has the same unique key.`);
  }
}
