import type { Phrase } from '../../lib/localizer.ts';
import type { RecordData, SchemaField, Value } from '../schema.ts';
import { isObject } from '../values.ts';

export type Given = Value | undefined;

/** Where the value under test stands. */
export interface RuleScope {
  record: RecordData;
  /** The object that holds it. */
  parent: Given;
  /** The array that it lies in, and its position there. */
  items: Value[];
  item: number | null;
}

/** Another field that a rule names. */
export interface Reference {
  field: SchemaField;
  read(scope: RuleScope): Given;
}

export interface RuleCheck {
  passes(value: Given, scope: RuleScope): boolean;
  /** Follows the field's header: "must be text". */
  says: Phrase;
}

export interface RuleKind {
  /** It runs on an absent or blank value too. */
  implicit?: boolean;
  /** The parameters that it cannot do without, as they would be written. */
  needs?: string;
  /** Throws a `RuleFault` on parameters that make no sense. */
  compile(args: string[], field: SchemaField, refer: (name: string) => Reference): RuleCheck;
}

export type RuleKinds = Record<string, RuleKind>;

export class RuleFault extends Error {}

/** A rule without parameters. */
export function simple(passes: RuleCheck['passes'], says: Phrase): RuleKind {
  return { compile: () => ({ passes, says }) };
}

export const isBlank = (value: Given): boolean => typeof value === 'string' && value.trim() === '';

export function isEmpty(value: Given): boolean {
  if (Array.isArray(value)) return value.length === 0;
  return isObject(value) ? Object.values(value).every(isEmpty) : value == null || isBlank(value);
}

export function matches(pattern: RegExp): (value: Given) => boolean {
  return (value) => (typeof value === 'string' || typeof value === 'number') && pattern.test(String(value));
}

export function numberArg(written = ''): number {
  if (written.trim() === '' || !Number.isFinite(Number(written))) throw new RuleFault(`"${written}" is not a number`);
  return Number(written);
}
