import { z } from 'zod';
import { ArsipError } from '../lib/errors.ts';
import { fold } from '../lib/text.ts';
import type { Comparison, Scalar, Where } from '../platform/store/store.ts';
import { type Column, findColumn, type Plain, type RecordData, type RecordSchema, type Value } from './schema.ts';
import { type StoredRecord, storedPathOf } from './table.ts';
import { cast, compareDecimals, TYPE_HINTS, valuesIn } from './values.ts';

export const OPERATORS = [
  '=',
  '==',
  '!=',
  '<>',
  '>',
  '>=',
  '<',
  '<=',
  'in',
  'not in',
  'like',
  'not like',
  'contains',
] as const;
type Operator = (typeof OPERATORS)[number];

export const clauseSchema = z.object({
  field: z.string().describe('A dotted key, such as `settings.theme`'),
  operator: z.enum(OPERATORS).default('='),
  value: z.unknown(),
});
/** On a field within an array, it holds when some item meets it. */
export type RecordClause = z.input<typeof clauseSchema>;

export interface RecordCondition {
  holds(record: RecordData): boolean;
  /** The same for the store, when it can say it. */
  where: Where<StoredRecord> | null;
}

const NEGATIONS: Partial<Record<Operator, Operator>> = { '!=': '=', '<>': '=', 'not in': 'in', 'not like': 'like' };
const RANGES = {
  '>': { name: 'gt', signs: [1] },
  '>=': { name: 'gte', signs: [1, 0] },
  '<': { name: 'lt', signs: [-1] },
  '<=': { name: 'lte', signs: [-1, 0] },
} as const;

function operandOf({ field }: Column, value: unknown): Plain {
  const operand = cast(field.type, value ?? null);
  if (operand !== undefined) return operand;
  throw ArsipError.of('invalid', 'filter.invalid:value', {
    field: field.key,
    must: TYPE_HINTS[field.type],
    value: String(JSON.stringify(value)),
  });
}

/** -1, 0 or 1; NaN when only one of the two is empty. */
function compare({ field }: Column, left: Value, right: Plain): number {
  if (left === right) return 0;
  if (left === null || right === null) return Number.NaN;
  if (field.type !== 'decimal') return left < right ? -1 : 1;
  const decimal = cast('decimal', left);
  return decimal ? compareDecimals(String(decimal), String(right)) : Number.NaN;
}

/** SQL's LIKE with `%` alone, whatever the case and accents. Searching piece by piece cannot backtrack. */
function isLike(text: string, pattern: string): boolean {
  const [first = '', ...pieces] = pattern.split('%');
  const last = pieces.pop();
  if (last === undefined) return text === first;
  let from = first.length;
  for (const piece of pieces) {
    const at = text.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return text.startsWith(first) && text.slice(from).endsWith(last);
}

interface Test {
  passes(value: Value): boolean;
  stored?: Scalar | Comparison;
}

function testOf(column: Column, operator: Operator, value: unknown): Test {
  if (operator === 'like' || operator === 'contains') {
    const pattern = fold(operator === 'like' ? String(value) : `%${value}%`);
    return { passes: (held) => held !== null && isLike(fold(String(held)), pattern) };
  }
  if (operator === 'in') {
    const operands = [value].flat().map((one) => operandOf(column, one));
    return { passes: (held) => operands.some((operand) => compare(column, held, operand) === 0) };
  }
  const operand = operandOf(column, value);
  if (!(operator in RANGES)) return { passes: (held) => compare(column, held, operand) === 0, stored: operand };
  const { name, signs } = RANGES[operator as keyof typeof RANGES];
  return {
    passes: (held) => held !== null && signs.some((sign) => sign === compare(column, held, operand)),
    stored: operand === null || typeof operand === 'boolean' ? undefined : { [name]: operand },
  };
}

export function conditionOf(
  schema: RecordSchema,
  { field: key, operator = '=', value }: RecordClause,
): RecordCondition {
  const column = findColumn(schema, key);
  if (!column?.field.api) {
    const known = schema.columns.flatMap(({ field }) => (field.api ? field.key : []));
    throw ArsipError.of('invalid', 'filter.invalid:field', {
      schema: schema.name,
      field: key,
      known: known.join(', '),
    });
  }
  if (!OPERATORS.includes(operator))
    throw ArsipError.of('invalid', 'filter.invalid:operator', { operator, known: OPERATORS.join(', ') });
  const opposite = NEGATIONS[operator];
  const { passes, stored } = testOf(column, opposite ?? operator, value);
  // The store would compare decimals as text.
  const path = opposite || column.field.type === 'decimal' ? null : storedPathOf(column);
  return {
    holds: (record) => valuesIn(record, column).some((held) => passes(held ?? null)) === !opposite,
    where: path && stored !== undefined ? { [path]: stored } : null,
  };
}
