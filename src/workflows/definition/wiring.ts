import { ArsipError } from '../../lib/errors.ts';
import { joinPhrases, phrase } from '../../lib/localizer.ts';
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
    throw ArsipError.of('invalid', 'workflow.invalid:size', { most: MAX_NODES });
  }
  const wired = new Map<string, WiredNode>();
  for (const node of nodes) {
    if (wired.has(node.id)) throw faultAt(node, phrase('workflows.fault.sameId'));
    const used = edges.flatMap(({ source, sourceHandle }) => (source === node.id && sourceHandle ? sourceHandle : []));
    wired.set(node.id, { ...node, next: new Map(handlesOf(node, used).map((handle) => [handle, null])) });
  }

  const [trigger, second] = nodes.filter(({ type }) => type === 'trigger');
  if (!trigger) throw ArsipError.of('invalid', 'workflow.invalid:trigger');
  if (second) throw faultAt(second, phrase('workflows.fault.secondTrigger', { trigger: nameOf(trigger) }));

  for (const edge of edges) connect(wired, edge);
  return { triggerId: trigger.id, nodes: wired };
}

function connect(nodes: Map<string, WiredNode>, { source, target, sourceHandle }: WorkflowEdge): void {
  const [from, to] = [nodes.get(source), nodes.get(target)];
  if (!from) {
    const problem = phrase('workflows.fault.noSource', { target, source });
    throw faultAt(to ?? { id: source, data: {} }, problem);
  }
  if (!to) throw faultAt(from, phrase('workflows.fault.noTarget', { target }));
  if (!from.next.size) throw faultAt(from, phrase('workflows.fault.afterEnd', { target }));

  const handle = isBranching(from) ? (sourceHandle ?? ONWARD) : ONWARD;
  const taken = from.next.get(handle);
  if (taken === undefined) {
    throw faultAt(
      from,
      phrase('workflows.fault.noHandle', { target, handles: joinPhrases([...from.next.keys()], 'or') }),
    );
  }
  if (taken !== null && taken !== target) {
    throw faultAt(from, phrase('workflows.fault.twoWays', { taken, target }));
  }
  from.next.set(handle, target);
}
