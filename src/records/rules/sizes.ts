import { type Phrase, phrase } from '../../lib/localizer.ts';
import { labelOf, ruleOf, type SchemaField } from '../schema.ts';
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

function saying(field: SchemaField, asNumber: boolean, range: Phrase): Phrase {
  if (asNumber) return phrase('rules.size.number', { range });
  return phrase(field.type === 'array' ? 'rules.size.items' : 'rules.size.characters', { range });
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
function compared(
  holds: (size: number, other: number) => boolean,
  bound: 'moreThan' | 'atLeast' | 'lessThan' | 'atMost',
): RuleKind {
  return {
    needs: 'FIELD',
    compile([name = ''], field, refer) {
      const other = NUMERIC.test(name) ? null : refer(name);
      const shown = other ? labelOf(other.field) : name;
      return {
        passes(value, scope) {
          const limit = other ? other.read(scope) : name;
          return limit != null && holds(magnitudeOf(value), magnitudeOf(limit));
        },
        says: saying(field, field.type !== 'array', phrase(`rules.${bound}`, { limit: shown })),
      };
    },
  };
}

function digitCount(needs: string, patternOf: (count: string) => string, counted: 'digits' | 'decimals'): RuleKind {
  return {
    needs,
    compile(args) {
      const counts = args.slice(0, 2).map(numberArg);
      const [least = 0, most = least] = counts;
      if (!/^\d+(,\d+)?$/.test(counts.join()) || most < least)
        throw new RuleFault('give whole numbers, the smaller first');
      return {
        passes: matches(new RegExp(patternOf(`{${counts.join()}}`))),
        says: phrase(`rules.${counted}`, {
          range: counts.length > 1 ? phrase('rules.fromTo', { least, most }) : least,
        }),
      };
    },
  };
}

const digitsAlone = (count: string): string => `^\\d${count}$`;
const decimalPlaces = (count: string): string => `^[+-]?(?=\\.?\\d)\\d*(?:\\.|$)\\d${count}$`;

export const sizeRules: RuleKinds = {
  min: bounded('N', (n) => [n, Infinity, phrase('rules.atLeast', { limit: n })]),
  max: bounded('N', (n) => [-Infinity, n, phrase('rules.atMost', { limit: n })]),
  size: bounded('N', (n) => [n, n, phrase('rules.exactly', { limit: n })]),
  between: bounded('MIN,MAX', (a, b) => [a, b, phrase('rules.between', { least: a, most: b })]),
  gt: compared((size, other) => size > other, 'moreThan'),
  gte: compared((size, other) => size >= other, 'atLeast'),
  lt: compared((size, other) => size < other, 'lessThan'),
  lte: compared((size, other) => size <= other, 'atMost'),
  digits: digitCount('N', digitsAlone, 'digits'),
  digits_between: digitCount('MIN,MAX', digitsAlone, 'digits'),
  decimal: digitCount('N', decimalPlaces, 'decimals'),
};
