import { ArsipError } from '../../lib/errors.ts';
import { parseInput } from '../../lib/input.ts';
import { phrase } from '../../lib/localizer.ts';
import { faultAt, parseDefinition } from './forms.ts';
import { NODE_TYPES, type NodeSettings, type NodeType, SETTINGS } from './settings.ts';
import { toGraph } from './to-graph.ts';
import { type WiredNode, wire } from './wiring.ts';

export type PlannedNode<Type extends NodeType = NodeType> = {
  [Each in Type]: WiredNode & { type: Each; settings: NodeSettings[Each] };
}[Type];

/** What the engine runs. Both forms of a definition become one of these. */
export interface ExecutionPlan {
  trigger: PlannedNode<'trigger'>;
  nodes: Map<string, PlannedNode>;
}

/** Checks all that a definition says by itself. A refusal names the node at fault. */
export function planOf(definition: unknown): ExecutionPlan {
  const { triggerId, nodes } = wire(toGraph(parseDefinition(definition)));
  const planned = new Map([...nodes].map(([id, node]) => [id, withSettings(node)]));
  return { trigger: planned.get(triggerId) as ExecutionPlan['trigger'], nodes: planned };
}

function withSettings(node: WiredNode): PlannedNode {
  if (!Object.hasOwn(SETTINGS, node.type)) {
    throw faultAt(node, phrase('workflows.fault.noType', { type: node.type, known: NODE_TYPES.join(', ') }));
  }
  if (node.type === 'conditional' && typeof node.data.condition === 'string' && !node.data.variable1) {
    throw faultAt(node, phrase('workflows.fault.condition', { condition: node.data.condition }));
  }
  try {
    return { ...node, settings: parseInput(SETTINGS[node.type as NodeType], node.data) } as PlannedNode;
  } catch (error) {
    throw error instanceof ArsipError
      ? faultAt(node, phrase('workflows.fault.settings', { problem: error.phrase }))
      : error;
  }
}

/** Whether a run can change or send anything. */
export function writes({ nodes }: ExecutionPlan): boolean {
  return [...nodes.values()].some((node) =>
    node.type === 'db_access'
      ? ['insert', 'update'].includes(node.settings.operation)
      : ['tool', 'notify', 'approval'].includes(node.type),
  );
}
