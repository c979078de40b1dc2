import { isDeepStrictEqual } from 'node:util';
import { ArsipError } from '../lib/errors.ts';
import { shorten } from '../lib/text.ts';
import type { ComparisonOperator } from './definition/settings.ts';

const DECIMAL = /^([+-]?\d+)(?:\.(\d+))?$/;
const NUMBER = /^([+-]?\d+)(?:\.(\d+))?(?:e([+-]\d+))?$/;

/** `digits` times ten to the power of `exponent`. */
interface Decimal {
  digits: bigint;
  exponent: number;
}

const ORDERS: Record<Exclude<ComparisonOperator, '==' | '!='>, (order: number) => boolean> = {
  '>': (order) => order > 0,
  '<': (order) => order < 0,
  '>=': (order) => order >= 0,
  '<=': (order) => order <= 0,
};

/** Numbers and decimal strings compare exactly, as numbers: "1000.00" is more than "999.99" and equal to 1000. */
export function holds(left: unknown, comparison: ComparisonOperator, right: unknown): boolean {
  if (comparison === '==' || comparison === '!=') return areEqual(left, right) === (comparison === '==');
  return !isAbsent(left) && !isAbsent(right) && ORDERS[comparison](orderOf(left, right));
}

export function areEqual(left: unknown, right: unknown): boolean {
  if (isAbsent(left) || isAbsent(right)) return isAbsent(left) && isAbsent(right);
  if (typeof left === 'object' || typeof right === 'object') return isDeepStrictEqual(left, right);
  const [a, b] = [decimalOf(left), decimalOf(right)];
  return a && b ? orderOfDecimals(a, b) === 0 : String(left) === String(right);
}

function orderOf(left: unknown, right: unknown): number {
  const [a, b] = [decimalOf(left), decimalOf(right)];
  if (a && b) return orderOfDecimals(a, b);
  if (!a && !b && typeof left === 'string' && typeof right === 'string')
    return Number(left > right) - Number(left < right);
  // Answering "no" here would let "1,200.00" slip under a limit of 500.
  const [first, second] = [left, right].map((value) => shorten(JSON.stringify(value), 60));
  throw ArsipError.of('invalid', 'workflow.incomparable', { first: String(first), second: String(second) });
}

const isAbsent = (value: unknown): boolean => value === null || value === undefined;

function decimalOf(value: unknown): Decimal | null {
  const match =
    typeof value === 'number' ? NUMBER.exec(String(value)) : typeof value === 'string' && DECIMAL.exec(value.trim());
  if (!match) return null;
  const [, whole = '', fraction = '', exponent = 0] = match;
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

function orderOfDecimals(a: Decimal, b: Decimal): number {
  const least = Math.min(a.exponent, b.exponent);
  const scaled = ({ digits, exponent }: Decimal): bigint => digits * 10n ** BigInt(exponent - least);
  return Math.sign(Number(scaled(a) - scaled(b)));
}
