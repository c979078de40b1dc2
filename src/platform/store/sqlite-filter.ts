import type { SqlValue } from '../sqlite/database.ts';
import { spell } from './conditions.ts';
import type { Scalar, Where } from './store.ts';

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function jsonPath(field: string): string {
  const steps = field.split('.').map((key) => JSON.stringify(key));
  return `'$.${steps.join('.').replaceAll("'", "''")}'`;
}

/** An index serves a query only when both spell the expression alike, so every use goes through here. */
export function column(field: string): string {
  return field === 'id' ? 'id' : `json_extract(body, ${jsonPath(field)})`;
}

/** The SQL for a filter. Its values are appended to `values`, in order. */
export function filterSql<T>(where: Where<T> | undefined, values: SqlValue[]): string {
  function bind(value: Scalar): string {
    values.push(typeof value === 'boolean' ? Number(value) : value);
    return '?';
  }
  const by = (sign: string) => (field: string, value: Scalar) => `${column(field)} ${sign} ${bind(value)}`;

  return spell<T, string>(where, {
    allOf: (filters) => filters.join(' AND ') || '1',
    anyOf: (filters) => `(${filters.join(' OR ') || '0'})`,
    operators: {
      eq: (field, value) => (value === null ? `${column(field)} IS NULL` : by('=')(field, value)),
      ne: (field, value) => (value === null ? `${column(field)} IS NOT NULL` : by('IS NOT')(field, value)),
      gt: by('>'),
      gte: by('>='),
      lt: by('<'),
      lte: by('<='),
      in: (field, list) => `${column(field)} IN (SELECT value FROM json_each(${bind(JSON.stringify(list))}))`,
      contains: (field, text) => `instr(${column(field)}, ${bind(text)}) > 0`,
      has: (field, item) => `EXISTS (SELECT 1 FROM json_each(body, ${jsonPath(field)}) WHERE value = ${bind(item)})`,
    },
  });
}
