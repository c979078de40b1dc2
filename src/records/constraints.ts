import { type Column, type FieldPlace, placesOf, type RecordSchema, type Rule, type SchemaField } from './schema.ts';

/** A `unique` or `exists` rule. */
export interface Constraint {
  rule: 'unique' | 'exists';
  field: SchemaField;
  /** Where the values to check lie. For a rule on an array, that is its items. */
  place: FieldPlace;
  table: string;
  /** The field of `table` to look in. */
  key: string;
  /** Field and value pairs that a record of `table` must meet to count. `NULL`, `NOT_NULL` and `!value` are special. */
  filters: [string, string][];
}

const OWN_KEY = /^\{\{\s*id\s*\}\}$/;

function pairsOf(args: string[]): Constraint['filters'] {
  return args.flatMap((name, at): Constraint['filters'] => (at % 2 ? [] : [[name, args[at + 1] ?? '']]));
}

/** Reads `unique:table,column,except,idColumn,…` or `exists:table,column,…`. */
function readRule(
  schema: RecordSchema,
  field: SchemaField,
  { name, args }: Rule,
): Pick<Constraint, 'table' | 'key' | 'filters'> {
  const [table = '', column, ...more] = args.map((arg) => arg.trim());
  const key = column && column !== 'NULL' ? column : field.key;
  if (name === 'exists') return { table, key, filters: pairsOf(more) };
  const [except, idColumn = schema.primaryKey, ...rest] = more;
  const filters = pairsOf(rest);
  // A record's own key means something only in its own table, whatever the rule calls that.
  if (except && OWN_KEY.test(except)) return { table: schema.name, key, filters };
  return { table, key, filters: except && except !== 'NULL' ? [...filters, [idColumn, `!${except}`]] : filters };
}

export function constraintsOf(schema: RecordSchema): Constraint[] {
  return placesOf(schema.fields).flatMap((own) => {
    const { field } = own;
    const place = schema.columns.find((column) => field.type === 'array' && column.field === field.item) ?? own;
    return field.rules.flatMap((rule) =>
      rule.name === 'unique' || rule.name === 'exists'
        ? { rule: rule.name, field, place, ...readRule(schema, field, rule) }
        : [],
    );
  });
}

/** The columns, other than the primary key, in which no two records may have the same value. */
export function uniqueColumns(schema: RecordSchema): Column[] {
  const strict = constraintsOf(schema).filter(({ rule, filters }) => rule === 'unique' && !filters.length);
  return schema.columns.filter(
    ({ field }) => field.key !== schema.primaryKey && strict.some(({ place }) => place.field === field),
  );
}
