/** A step as its log tells it, in a run and in a dry run alike. */
import { isDeepStrictEqual } from 'node:util';
import { type Phrase, phrase } from '../../lib/localizer.ts';
import { type StoredError, storedError } from '../../lib/stored-error.ts';
import { labelOf, nameOf } from '../definition/forms.ts';
import type { PlannedNode } from '../definition/plan.ts';
import { pathsReadBy } from '../fields/node-fields.ts';
import type { NodeOutcome } from '../nodes/node.ts';
import { type State, valueAt } from '../state.ts';
import { maskedIn } from './secrets.ts';
import type { StepRecord } from './step-log.ts';

export const failureAt = (node: PlannedNode, problem: Phrase, state: State): StoredError =>
  storedError(maskedIn(state, phrase('workflows.failedAt', { node: nameOf(node), problem })), 'en');

function changesIn(before: State, after: State): State {
  return Object.fromEntries(Object.entries(after).filter(([key, value]) => !isDeepStrictEqual(before[key], value)));
}

function resultOf(state: State, outcome: NodeOutcome | StoredError): Partial<StepRecord> {
  if ('error' in outcome || 'output' in outcome) return outcome;
  if ('waitUntil' in outcome) return {};
  const { handle = null, notes = [] } = outcome;
  return { output: outcome.state ? changesIn(state, outcome.state) : null, handle, notes };
}

export function maskedStep(step: StepRecord): StepRecord {
  const { input, output, error, errorPhrase, notes } = step;
  return { ...step, ...maskedIn(input, { input, output, error, errorPhrase, notes }) };
}

/** A condition that asks whether there is a value. And `keys`, which may name what only another branch sets. */
function expectsNone({ type, settings }: PlannedNode): boolean {
  if (type === 'terminator') return settings.keys.length > 0;
  return type === 'conditional' && settings.variable2 === null && !settings.valueFromState;
}

export function recordOf(
  node: PlannedNode,
  state: State,
  startedAt: string,
  outcome: NodeOutcome | StoredError,
): StepRecord {
  const { id: nodeId, type } = node;
  return maskedStep({
    nodeId,
    type,
    label: labelOf(node),
    startedAt,
    ms: Date.now() - Date.parse(startedAt),
    missing: expectsNone(node) ? [] : pathsReadBy(node).filter((path) => valueAt(state, path) === undefined),
    handle: null,
    error: null,
    input: state,
    output: null,
    ...resultOf(state, outcome),
  });
}
