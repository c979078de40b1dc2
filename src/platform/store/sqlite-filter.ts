import type { SqlValue } from '../sqlite/database.ts';
import type { Comparison, Scalar, Where } from './store.ts';

const RANGES = { gt: '>', gte: '>=', lt: '<', lte: '<=' } as const;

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
  const bind = (value: Scalar): string => {
    if (typeof value === 'object' && value !== null) throw new TypeError('A filter compares with plain values only.');
    values.push(typeof value === 'boolean' ? Number(value) : value);
    return '?';
  };

  function compare(field: string, operator: string, operand: unknown): string {
    const value = operand as Scalar;
    const target = column(field);
    if (operator === 'ne') return value === null ? `${target} IS NOT NULL` : `${target} IS NOT ${bind(value)}`;
    if (operator === 'in') return `${target} IN (SELECT value FROM json_each(${bind(JSON.stringify(operand))}))`;
    if (operator === 'contains') return `instr(${target}, ${bind(value)}) > 0`;
    if (operator === 'has')
      return `EXISTS (SELECT 1 FROM json_each(body, ${jsonPath(field)}) WHERE value = ${bind(value)})`;
    if (Object.hasOwn(RANGES, operator)) return `${target} ${RANGES[operator as keyof typeof RANGES]} ${bind(value)}`;
    throw new TypeError(`A filter has no operator "${operator}".`);
  }

  const conditions = Object.entries(where ?? {}).flatMap(([field, test]: [string, unknown]) => {
    if (test === undefined) return [];
    if (field === 'anyOf' || field === 'allOf') {
      const branches = (test as Where<T>[]).map((branch) => `(${filterSql(branch, values)})`);
      return field === 'allOf' ? branches : `(${branches.join(' OR ') || '0'})`;
    }
    if (test === null) return `${column(field)} IS NULL`;
    if (typeof test !== 'object') return `${column(field)} = ${bind(test as Scalar)}`;
    return Object.entries(test as Comparison).flatMap(([operator, operand]) =>
      operand === undefined ? [] : compare(field, operator, operand),
    );
  });
  return conditions.join(' AND ') || '1';
}
