import { now } from '../../lib/dates.ts';
import { ArsipError, isRefusal } from '../../lib/errors.ts';
import type { StoredError } from '../../lib/stored-error.ts';
import { requireRole, type Viewer } from '../../people/person.ts';
import { ONWARD } from '../definition/forms.ts';
import { type PlannedNode, planOf } from '../definition/plan.ts';
import { checkReferences } from '../definition/references.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import { PATIENCE_MS, RUN_LIMITS } from '../limits.ts';
import type { Nodes } from '../nodes/nodes.ts';
import { type Decision, rehearse } from '../nodes/rehearsal.ts';
import { stateForDocument } from '../starts/document-state.ts';
import { sampleState } from '../starts/samples.ts';
import { jsonOf, type State } from '../state.ts';
import { maskedIn } from './secrets.ts';
import { cutShort, type StepRecord } from './step-log.ts';
import { failureAt, recordOf } from './step-record.ts';

export interface DryRunOrder {
  definition: unknown;
  /** Laid over the document's state or, without one, over a sample of what the trigger would give. */
  state: State;
  document?: string;
  /** What every approval is taken to answer. */
  decision: Decision;
}

export interface DryRunResult extends StoredError {
  status: 'completed' | 'failed';
  nodeId: string;
  output: unknown;
  steps: StepRecord[];
}

/** Runs a definition in memory. Nothing is stored, not even the run, and nobody is told. */
export type DryRun = (admin: Viewer, order: DryRunOrder) => Promise<DryRunResult>;

export function createDryRun(parts: WorkflowDependencies & { nodes: Nodes }): DryRun {
  return async (viewer, { definition, document, decision, state: given }) => {
    requireRole(viewer, 'admin');
    const plan = planOf(definition);
    await checkReferences(parts, plan);
    let state = document
      ? { ...(await stateForDocument(parts, viewer, document)), ...given }
      : sampleState(parts, viewer, plan.trigger.settings, given);
    const steps: StepRecord[] = [];
    const deadline = Date.now() + PATIENCE_MS;

    for (let node: PlannedNode = plan.trigger; ; ) {
      const [startedAt, nodeId, visit] = [now(), node.id, { viewer, state, cause: 'dry-run' }];
      try {
        if (steps.length >= RUN_LIMITS.steps || Date.now() > deadline)
          throw ArsipError.of('invalid', 'workflow.step_limit', { most: steps.length });
        const outcome = (await rehearse(parts, node, visit, decision)) ?? (await parts.nodes.read(node, visit));
        if ('state' in outcome) state = JSON.parse(jsonOf(outcome.state));
        steps.push(cutShort(recordOf(node, visit.state, startedAt, outcome)));
        const exit = ('handle' in outcome && outcome.handle) || ONWARD;
        const next: PlannedNode | undefined = plan.nodes.get(node.next.get(exit) ?? '');
        const output = 'output' in outcome ? outcome.output : state;
        if (!next) return { status: 'completed', nodeId, output: maskedIn(state, output), error: null, steps };
        node = next;
      } catch (error) {
        if (!isRefusal(error)) throw error;
        const failure = failureAt(node, error.phrase, state);
        steps.push(cutShort(recordOf(node, state, startedAt, failure)));
        return { status: 'failed', nodeId, output: null, ...failure, steps };
      }
    }
  };
}
