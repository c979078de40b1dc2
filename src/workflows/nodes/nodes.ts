import { ArsipError } from '../../lib/errors.ts';
import { createClaimRequest } from '../approvals/claiming.ts';
import type { PlannedNode } from '../definition/plan.ts';
import type { NodeSettings } from '../definition/settings.ts';
import type { WorkflowDependencies } from '../dependencies.ts';
import type { RunRepository } from '../runs/repository.ts';
import { fill, missingInputs, type State, valueAt, withValue } from '../state.ts';
import { awaitApproval } from './approval.ts';
import { createSandbox } from './code.ts';
import { caseOf, decide } from './condition.ts';
import { readRecords, writeRecords } from './db-access.ts';
import type { NodeExecution, NodeInput, NodeOutcome } from './node.ts';
import { notify } from './notify.ts';
import { callTool } from './tool.ts';

export interface Nodes {
  visit(node: PlannedNode, visit: NodeExecution): Promise<NodeOutcome>;
  /** Visits a node that needs no stored run. */
  read(node: PlannedNode, visit: NodeInput): Promise<NodeOutcome>;
  close(): void;
}

export function createNodes(parts: WorkflowDependencies & { repository: RunRepository }): Nodes {
  const claimRequest = createClaimRequest(parts.repository);
  const sandbox = createSandbox();

  async function read({ type, settings, next }: PlannedNode, visit: NodeInput): Promise<NodeOutcome> {
    const { state } = visit;
    switch (type) {
      case 'trigger':
        return requireInputs(settings, state);
      case 'conditional':
        return decide(settings, state);
      case 'switch':
        return { handle: caseOf([...next.keys()], valueAt(state, settings.variable)) };
      case 'terminator':
        return { output: outputOf(settings, state) };
      case 'custom_code':
        return { state: await sandbox.run(settings.code, state) };
      case 'db_access':
        return { state: withValue(state, settings.outputKey, await readRecords(parts, settings, visit)) };
      case 'tool':
        return { state: withValue(state, settings.outputKey, await callTool(parts, settings, visit)) };
      default:
        throw new Error(`A node of the type ${type} needs a run.`);
    }
  }

  return {
    read,
    close: sandbox.close,
    async visit(node, visit) {
      const { type, settings } = node;
      if (type === 'notify') return notify(parts, settings, visit);
      if (type === 'approval') return awaitApproval({ ...parts, claimRequest }, settings, visit);
      if (type !== 'db_access' || settings.operation === 'first' || settings.operation === 'get')
        return read(node, visit);
      return { state: withValue(visit.state, settings.outputKey, await writeRecords(parts, settings, visit)) };
    },
  };
}

function requireInputs({ inputs }: NodeSettings['trigger'], state: State): NodeOutcome {
  const missing = missingInputs(inputs, state);
  if (!missing.length) return {};
  throw ArsipError.of('invalid', 'workflow.input_missing', { missing: missing.join(', ') });
}

function outputOf({ keys, returnData }: NodeSettings['terminator'], state: State): unknown {
  if (keys.length) return keys.reduce<State>((kept, key) => withValue(kept, key, valueAt(state, key) ?? null), {});
  return returnData === undefined ? state : fill(returnData, state, null);
}
