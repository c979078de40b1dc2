/** A run's state is a JSON object, whose values are named by dotted paths. */

import { tooLarge } from '../lib/limits.ts';
import { phrase } from '../lib/localizer.ts';
import { RUN_LIMITS } from './limits.ts';

export type State = Record<string, unknown>;

const REFERENCE = 'state.';
const PLACEHOLDER = /\{\{([^{}]+)\}\}/g;

export const isObject = (value: unknown): value is State =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value at a path such as `order.items.0.price`, with or without `state.` before it. Undefined when there is none. */
export function valueAt(state: State, path: string): unknown {
  const own = path.startsWith(REFERENCE) && !Object.hasOwn(state, 'state') ? path.slice(REFERENCE.length) : path;
  if (Object.hasOwn(state, own)) return state[own];
  return own.split('.').reduce<unknown>(partOf, state);
}

function partOf(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || !value) return undefined;
  if (Object.hasOwn(value, key)) return Reflect.get(value, key);
  return key === 'id' ? partOf(value, '_id') : undefined;
}

/** A copy of the state with one value set. */
export function withValue(state: State, path: string, value: unknown): State {
  const [key = '', ...rest] = path.split('.');
  if (!rest.length) return { ...state, [key]: value };
  const inner = valueAt(state, key);
  const changed = withValue(typeof inner === 'object' ? { ...inner } : {}, rest.join('.'), value);
  const staysList = Array.isArray(inner) && Object.hasOwn(inner, rest[0] ?? '');
  return { ...state, [key]: staysList ? Object.values(changed) : changed };
}

/** Puts the state's value in place of each string `state.PATH`, at any depth, and `absent` where it has none. */
export function fill(template: unknown, state: State, absent?: null): unknown {
  if (typeof template === 'string' && template.startsWith(REFERENCE)) {
    const value = valueAt(state, template.slice(REFERENCE.length));
    return value === undefined ? absent : value;
  }
  if (Array.isArray(template)) return template.map((item) => fill(item, state, null));
  if (!isObject(template)) return template;
  const entries = Object.entries(template).map(([key, item]) => [key, fill(item, state, absent)]);
  return Object.fromEntries(entries.filter(([, item]) => item !== undefined));
}

export function textOf(value: unknown): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Puts the state's value in place of each `{{PATH}}` in a text. */
export function interpolate(text: string, state: State): string {
  return text.replace(PLACEHOLDER, (_, path: string) => textOf(valueAt(state, path.trim())));
}

/** Those of a trigger's inputs that the state lacks. */
export function missingInputs(inputs: string[], state: State): string[] {
  return inputs.filter((name) => valueAt(state, name) === undefined);
}

function stringsIn(template: unknown): string[] {
  if (typeof template === 'string') return [template];
  return typeof template === 'object' && template ? Object.values(template).flatMap(stringsIn) : [];
}

/** The paths that `fill` would look up. */
export const referencesIn = (template: unknown): string[] =>
  stringsIn(template).flatMap((text) => (text.startsWith(REFERENCE) ? text.slice(REFERENCE.length) : []));

/** The paths that `interpolate` would look up. */
export const placeholdersIn = (texts: unknown): string[] =>
  stringsIn(texts).flatMap((text) => [...text.matchAll(PLACEHOLDER)].map(([, path = '']) => path.trim()));

/** A state or a result as it is stored. */
export function jsonOf(value: unknown): string {
  const json = JSON.stringify(value);
  if (json.length > RUN_LIMITS.stateBytes) throw tooLarge(phrase('system.large.state'), RUN_LIMITS.stateBytes);
  return json;
}
