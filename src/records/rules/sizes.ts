import type { Phrase } from '../../lib/localizer.ts';
import { ruleOf, type SchemaField } from '../schema.ts';
import { isObject, NUMERIC } from '../values.ts';
import { type Given, matches, numberArg, RuleFault, type RuleKind, type RuleKinds } from './rule.ts';

const countsAsNumber = (field: SchemaField): boolean =>
  ['integer', 'numeric', 'decimal'].some((name) => ruleOf(field, name));
const isNumeric = matches(NUMERIC);

function lengthOf(value: Given): number {
  if (Array.isArray(value)) return value.length;
  if (isObject(value)) return Object.keys(value).length;
  const text = String(value ?? '');
  return /[\ud800-\udbff]/.test(text) ? [...text].length : text.length;
}

const magnitudeOf = (value: Given): number => (isNumeric(value) ? Number(value) : lengthOf(value));

function saying(field: SchemaField, asNumber: boolean, { en, id }: Phrase): Phrase {
  if (asNumber) return { en: `must be ${en}`, id: `harus ${id}` };
  if (field.type === 'array') return { en: `must have ${en} items`, id: `harus berisi ${id} butir` };
  return { en: `must have ${en} characters`, id: `harus berisi ${id} karakter` };
}

function bounded(needs: string, rangeOf: (a: number, b: number) => [number, number, Phrase]): RuleKind {
  return {
    needs,
    compile([first, second = first], field) {
      const [least, most, range] = rangeOf(numberArg(first), numberArg(second));
      const asNumber = countsAsNumber(field);
      const sizeOf = asNumber ? magnitudeOf : lengthOf;
      return {
        passes(value) {
          const size = sizeOf(value);
          return size >= least && size <= most;
        },
        says: saying(field, asNumber, range),
      };
    },
  };
}

/** Against a number, or against another field. */
function compared(holds: (size: number, other: number) => boolean, en: string, id: string): RuleKind {
  return {
    needs: 'FIELD',
    compile([name = ''], field, refer) {
      const other = NUMERIC.test(name) ? null : refer(name);
      const shown = other?.field.header ?? name;
      return {
        passes(value, scope) {
          const limit = other ? other.read(scope) : name;
          return limit != null && holds(magnitudeOf(value), magnitudeOf(limit));
        },
        says: saying(field, field.type !== 'array', { en: `${en} ${shown}`, id: `${id} ${shown}` }),
      };
    },
  };
}

function digitCount(needs: string, patternOf: (count: string) => string, en: string, id: string): RuleKind {
  return {
    needs,
    compile(args) {
      const counts = args.slice(0, 2).map(numberArg);
      const [least = 0, most = least] = counts;
      if (!/^\d+(,\d+)?$/.test(counts.join()) || most < least)
        throw new RuleFault('give whole numbers, the smaller first');
      return {
        passes: matches(new RegExp(patternOf(`{${counts.join()}}`))),
        says: { en: `must have ${counts.join(' to ')} ${en}`, id: `harus berisi ${counts.join(' sampai ')} ${id}` },
      };
    },
  };
}

const digitsAlone = (count: string): string => `^\\d${count}$`;
const decimalPlaces = (count: string): string => `^[+-]?(?=\\.?\\d)\\d*(?:\\.|$)\\d${count}$`;

export const sizeRules: RuleKinds = {
  min: bounded('N', (n) => [n, Infinity, { en: `at least ${n}`, id: `minimal ${n}` }]),
  max: bounded('N', (n) => [-Infinity, n, { en: `at most ${n}`, id: `maksimal ${n}` }]),
  size: bounded('N', (n) => [n, n, { en: `exactly ${n}`, id: `tepat ${n}` }]),
  between: bounded('MIN,MAX', (a, b) => [a, b, { en: `between ${a} and ${b}`, id: `antara ${a} dan ${b}` }]),
  gt: compared((size, other) => size > other, 'more than', 'lebih dari'),
  gte: compared((size, other) => size >= other, 'at least', 'minimal'),
  lt: compared((size, other) => size < other, 'less than', 'kurang dari'),
  lte: compared((size, other) => size <= other, 'at most', 'maksimal'),
  digits: digitCount('N', digitsAlone, 'digits and nothing else', 'digit saja'),
  digits_between: digitCount('MIN,MAX', digitsAlone, 'digits and nothing else', 'digit saja'),
  decimal: digitCount('N', decimalPlaces, 'decimal places', 'angka desimal'),
};
