import { phrase } from '../../lib/localizer.ts';
import { faultAt, isBranching, ONWARD, type WorkflowDefinition, type WorkflowStep } from './forms.ts';
import { type WiredNode, wire } from './wiring.ts';

type Place = string | null;

/** A definition as a list. A graph with a loop, a loose node or crossing branches is refused, by the node at fault. */
export function toSteps(definition: WorkflowDefinition): WorkflowStep[] {
  if (Array.isArray(definition)) return definition;
  const { triggerId, nodes } = wire(definition);
  const order = inOrder(nodes, triggerId);
  const listed = new Set<string>();

  /** The first node that two of these branches reach, short of `stop`. */
  function joinOf(starts: Place[], stop: Place): Place {
    const reaches = starts.map((start) => {
      const reached = new Set([start]);
      for (const id of reached) {
        if (id !== null && id !== stop) for (const next of nodes.get(id)?.next.values() ?? []) reached.add(next);
      }
      return reached;
    });
    return order.find((id) => reaches.filter((reached) => reached.has(id)).length > 1) ?? stop;
  }

  function list(start: Place, stop: Place, origin: string): WorkflowStep[] {
    if (start === stop) return [];
    const node = start === null ? undefined : nodes.get(start);
    // The graph ends here, where a list would go on after the branch.
    if (!node) return [{ id: `${origin}-end`, type: 'terminator', data: {} }];
    const { id, type, data, next } = node;
    if (listed.has(id)) throw faultAt(node, phrase('workflows.fault.crossing'));
    listed.add(id);
    if (!next.size) return [{ id, type, data }];
    if (!isBranching(node)) return [{ id, type, data }, ...list(next.get(ONWARD) ?? null, stop, id)];

    const join = joinOf([...next.values()], stop);
    const branches = [...next].map(([handle, target]) => [handle, list(target, join, `${id}-${handle}`)]);
    return [{ id, type, data, branches: Object.fromEntries(branches) }, ...list(join, stop, id)];
  }

  return list(triggerId, null, triggerId);
}

/** Every node, each before all that it leads to. */
function inOrder(nodes: Map<string, WiredNode>, triggerId: string): string[] {
  const entered = new Set<string>();
  const left = new Set<string>();
  function visit(id: Place): void {
    const node = id === null ? undefined : nodes.get(id);
    if (!node || left.has(node.id)) return;
    if (entered.has(node.id)) throw faultAt(node, phrase('workflows.fault.loop'));
    entered.add(node.id);
    for (const next of node.next.values()) visit(next);
    left.add(node.id);
  }
  visit(triggerId);
  const loose = [...nodes.values()].find(({ id }) => !left.has(id));
  if (loose) throw faultAt(loose, phrase('workflows.fault.loose'));
  return [...left].reverse();
}
