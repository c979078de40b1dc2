import { ArsipError } from '../../lib/errors.ts';
import {
  faultAt,
  handlesOf,
  isBranching,
  nameOf,
  ONWARD,
  type WorkflowEdge,
  type WorkflowGraph,
  type WorkflowNode,
} from './forms.ts';

export interface WiredNode extends WorkflowNode {
  /** Every way out, and the node that it leads to. With none, the run ends there. */
  next: Map<string, string | null>;
}

export interface Wiring {
  triggerId: string;
  nodes: Map<string, WiredNode>;
}

const MAX_NODES = 500;

/** Joins the nodes by their edges. Refuses a graph that leaves any doubt about where a run starts or goes next. */
export function wire({ nodes, edges }: WorkflowGraph): Wiring {
  if (nodes.length > MAX_NODES) {
    throw new ArsipError('invalid', 'workflow.invalid', `A workflow holds up to ${MAX_NODES} nodes. Split this one.`);
  }
  const wired = new Map<string, WiredNode>();
  for (const node of nodes) {
    if (wired.has(node.id)) throw faultAt(node, 'another node has this id. Give each its own.');
    const used = edges.flatMap(({ source, sourceHandle }) => (source === node.id && sourceHandle ? sourceHandle : []));
    wired.set(node.id, { ...node, next: new Map(handlesOf(node, used).map((handle) => [handle, null])) });
  }

  const [trigger, second] = nodes.filter(({ type }) => type === 'trigger');
  if (!trigger) throw new ArsipError('invalid', 'workflow.invalid', 'This workflow has no trigger node. Add one.');
  if (second) throw faultAt(second, `${nameOf(trigger)} is the trigger already. Remove one of them.`);

  for (const edge of edges) connect(wired, edge);
  return { triggerId: trigger.id, nodes: wired };
}

function connect(nodes: Map<string, WiredNode>, { source, target, sourceHandle }: WorkflowEdge): void {
  const [from, to] = [nodes.get(source), nodes.get(target)];
  if (!from) {
    const problem = `an edge to "${target}" comes from "${source}", which is not a node. Remove the edge.`;
    throw faultAt(to ?? { id: source, data: {} }, problem);
  }
  if (!to) throw faultAt(from, `an edge leads to "${target}", which is not a node. Remove the edge.`);
  if (!from.next.size) throw faultAt(from, `it ends the run, so it cannot lead to "${target}". Remove the edge.`);

  const handle = isBranching(from) ? (sourceHandle ?? ONWARD) : ONWARD;
  const taken = from.next.get(handle);
  if (taken === undefined) {
    throw faultAt(from, `its edge to "${target}" needs a sourceHandle: ${[...from.next.keys()].join(' or ')}.`);
  }
  if (taken !== null && taken !== target) {
    throw faultAt(from, `it leads to both "${taken}" and "${target}", but a run takes one way. Remove an edge.`);
  }
  from.next.set(handle, target);
}
