import { type Phrase, phrase } from '../../lib/localizer.ts';
import { areEqual, holds } from '../compare.ts';
import type { NodeSettings } from '../definition/settings.ts';
import { type State, valueAt } from '../state.ts';

/** The `currency` beside an amount, or beside what holds it. */
function currencyOf(state: State, path: string): unknown {
  const parts = path.split('.');
  const places = parts.map((_, up) => [...parts.slice(0, parts.length - up - 1), 'currency'].join('.'));
  return places.map((place) => valueAt(state, place)).find(Boolean);
}

/** An amount in another currency than the condition's is not equal to it, and neither more nor less. */
export function decide(
  { variable1: path, operator, variable2, valueFromState, currency }: NodeSettings['conditional'],
  state: State,
): { handle: string; notes: Phrase[] } {
  const [left, right] = [valueAt(state, path), valueFromState ? valueAt(state, valueFromState) : variable2];
  const found = String(currencyOf(state, path) ?? currency).toUpperCase();
  if (currency && left != null && found !== currency) {
    return { handle: String(operator === '!='), notes: [phrase('workflows.note.currency', { found, currency })] };
  }
  const notes = left === null && right != null ? [phrase('workflows.note.empty', { path })] : [];
  return { handle: String(holds(left, operator, right)), notes };
}

export function caseOf(handles: string[], value: unknown): string {
  return handles.find((handle) => handle === value) ?? handles.find((handle) => areEqual(handle, value)) ?? 'default';
}
