import type { SqlValue } from '../sqlite/database.ts';
import { spell } from './conditions.ts';
import type { Scalar, Where } from './store.ts';

/** Values are added in a high and a low half, each of which stays a safe integer over 67 million records. */
export const HALF = 2n ** 26n;
export const halvesOf = (value: string): string[] => [`(${value} / ${HALF})`, `(${value} % ${HALF})`];

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function jsonPath(field: string): string {
  const steps = field.split('.').map((key) => JSON.stringify(key));
  return `'$.${steps.join('.').replaceAll("'", "''")}'`;
}

/** Several fields give one JSON array. */
export const extract = (body: string, ...fields: string[]): string => `json_extract(${body}, ${fields.map(jsonPath)})`;

/** An index serves a query only when both spell the expression alike, so every use goes through here. */
export const column = (field: string): string => (field === 'id' ? 'id' : extract('body', field));

/** How a table holds a field, and the value that stands for null there, if one does. It sorts after all others. */
export interface Spelling {
  column(field: string): string;
  none?: string;
}

/** The SQL for a filter. Its values are appended to `values`, in order. */
export function filterSql<T>(where: Where<T> | undefined, values: SqlValue[], spelling: Spelling = { column }): string {
  const { column: held, none } = spelling;
  function bind(value: Scalar): string {
    // Spelled out, so that the planner sees that an index of the true ones serves.
    if (typeof value === 'boolean') return String(Number(value));
    values.push(value);
    return '?';
  }
  const by = (sign: string) => (field: string, value: Scalar) => `${held(field)} ${sign} ${bind(value)}`;
  const above = (sign: string) => (field: string, value: Scalar) =>
    by(sign)(field, value) + (none ? ` AND ${held(field)} <> ${none}` : '');

  return spell<T, string>(where, {
    allOf: (filters) => filters.join(' AND ') || '1',
    anyOf: (filters) => `(${filters.join(' OR ') || '0'})`,
    operators: {
      eq: (field, value) => (value === null ? `${held(field)} IS ${none ?? 'NULL'}` : by('=')(field, value)),
      ne: (field, value) => (value === null ? `${held(field)} IS NOT ${none ?? 'NULL'}` : by('IS NOT')(field, value)),
      gt: above('>'),
      gte: above('>='),
      lt: by('<'),
      lte: by('<='),
      in: (field, list) => `${held(field)} IN (SELECT value FROM json_each(${bind(JSON.stringify(list))}))`,
      contains: (field, text) => `instr(${held(field)}, ${bind(text)}) > 0`,
      has: (field, item) => `EXISTS (SELECT 1 FROM json_each(body, ${jsonPath(field)}) WHERE value = ${bind(item)})`,
    },
  });
}
