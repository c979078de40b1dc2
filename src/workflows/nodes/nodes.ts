import { ArsipError } from '../../lib/errors.ts';
import { createClaimRequest } from '../approvals/claiming.ts';
import { areEqual, holds } from '../compare.ts';
import type { PlannedNode } from '../definition/plan.ts';
import type { NodeSettings } from '../definition/settings.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { RunRepository } from '../runs/repository.ts';
import { fill, missingInputs, type State, valueAt, withValue } from '../state.ts';
import { awaitApproval } from './approval.ts';
import { createSandbox } from './code.ts';
import { accessRecords } from './db-access.ts';
import type { NodeExecution, NodeOutcome } from './node.ts';
import { notify } from './notify.ts';
import { callTool } from './tool.ts';

export interface Nodes {
  visit(node: PlannedNode, visit: NodeExecution): Promise<NodeOutcome>;
  close(): void;
}

export function createNodes(parts: WorkflowDependencies & { repository: RunRepository }): Nodes {
  const claimRequest = createClaimRequest(parts.repository);
  const sandbox = createSandbox();
  return {
    close: sandbox.close,
    async visit({ type, settings, next }, visit) {
      const { state } = visit;
      switch (type) {
        case 'trigger':
          return requireInputs(settings, state);
        case 'conditional':
          return { handle: String(isTrue(settings, state)) };
        case 'switch':
          return { handle: caseOf([...next.keys()], valueAt(state, settings.variable)) };
        case 'terminator':
          return { output: outputOf(settings, state) };
        case 'custom_code':
          return { state: await sandbox.run(settings.code, state) };
        case 'db_access':
          return { state: withValue(state, settings.outputKey, await accessRecords(parts, settings, visit)) };
        case 'tool':
          return { state: withValue(state, settings.outputKey, await callTool(parts, settings, visit)) };
        case 'notify':
          return notify(parts, settings, visit);
        case 'approval':
          return awaitApproval({ ...parts, claimRequest }, settings, visit);
      }
    },
  };
}

function requireInputs({ inputs }: NodeSettings['trigger'], state: State): NodeOutcome {
  const missing = missingInputs(inputs, state);
  if (!missing.length) return {};
  throw ArsipError.of('invalid', 'workflow.input_missing', { missing: missing.join(', ') });
}

function isTrue(
  { variable1, operator, variable2, valueFromState }: NodeSettings['conditional'],
  state: State,
): boolean {
  return holds(valueAt(state, variable1), operator, valueFromState ? valueAt(state, valueFromState) : variable2);
}

function caseOf(handles: string[], value: unknown): string {
  return handles.find((handle) => handle === value) ?? handles.find((handle) => areEqual(handle, value)) ?? 'default';
}

function outputOf({ keys, returnData }: NodeSettings['terminator'], state: State): unknown {
  if (keys.length) return keys.reduce<State>((kept, key) => withValue(kept, key, valueAt(state, key) ?? null), {});
  return returnData === undefined ? state : fill(returnData, state, null);
}
