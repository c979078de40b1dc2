import type { Node } from './nodes.ts';

/** The items of a source as trees. It has no cycle, whatever the records say. */
export interface Forest {
  nodes: Map<string, Node>;
  /** With null, the top items. */
  childrenOf(value: string | null): Node[];
  /** These items and all that lie above them. */
  withAncestors(nodes: Node[]): Set<Node>;
}

/** Makes one item of each cycle a top item, so that none is lost and every walk ends. */
function cutCycles(parents: Map<string, string | null>): void {
  const walkedFrom = new Map<string, string>();
  for (const start of parents.keys()) {
    let at: string | null | undefined = start;
    while (at != null && !walkedFrom.has(at)) {
      walkedFrom.set(at, start);
      at = parents.get(at);
    }
    if (at != null && walkedFrom.get(at) === start) parents.set(at, null);
  }
}

/** The items that lie below `root`, which need not be an item itself. */
function below(root: string, items: Node[]): Node[] {
  const children = groupBy(items, ({ parent }) => parent);
  const reached = new Set(children.get(root));
  for (const { value } of reached) for (const child of children.get(value) ?? []) reached.add(child);
  return items.filter((item) => reached.has(item) && item.value !== root);
}

function groupBy(items: Iterable<Node>, parentOf: (node: Node) => string | null): Map<string | null, Node[]> {
  const groups = new Map<string | null, Node[]>();
  for (const item of items) {
    const siblings = groups.get(parentOf(item)) ?? [];
    siblings.push(item);
    groups.set(parentOf(item), siblings);
  }
  return groups;
}

export function growForest(items: Node[], root: string | null): Forest {
  const nodes = new Map((root === null ? items : below(root, items)).map((node) => [node.value, node]));
  const parents = new Map<string, string | null>();
  for (const { value, parent } of nodes.values())
    parents.set(value, parent !== null && nodes.has(parent) ? parent : null);
  cutCycles(parents);
  const children = groupBy(nodes.values(), ({ value }) => parents.get(value) ?? null);

  return {
    nodes,
    childrenOf: (value) => children.get(value) ?? [],
    withAncestors(found) {
      const kept = new Set(found);
      for (const { value } of kept) {
        const parent = nodes.get(parents.get(value) ?? '');
        if (parent) kept.add(parent);
      }
      return kept;
    },
  };
}
