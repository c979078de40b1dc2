/** Changes to a graph on the canvas. */
import { branchesOf, type EditorEdge, type EditorGraph, type EditorStep } from '../definition.ts';

const NODE_WIDTH_PX = 220;
const COLUMN_PX = 260;
const ROW_PX = 130;

/** A way out of a node: a branch, or null for the only one. */
export type Exit = string | null;

export function exitsOf(graph: EditorGraph, node: EditorStep): Exit[] {
  if (node.type === 'terminator') return [];
  const used = graph.edges.flatMap(({ source, sourceHandle }) =>
    source === node.id && sourceHandle ? sourceHandle : [],
  );
  const branches = branchesOf(node, used);
  return branches.length ? branches : [null];
}

/** A saved edge may name a handle on a node that has no branches. It means nothing there. */
export function exitOf(graph: EditorGraph, edge: EditorEdge): Exit {
  const source = graph.nodes.find(({ id }) => id === edge.source);
  return source && branchesOf(source, []).length ? (edge.sourceHandle ?? null) : null;
}

export function edgeAt(graph: EditorGraph, source: string, exit: Exit): EditorEdge | undefined {
  return graph.edges.find((edge) => edge.source === source && exitOf(graph, edge) === exit);
}

/** Points a way out at another node, or at none. */
export function connect(graph: EditorGraph, source: string, exit: Exit, target: string | null): void {
  const old = edgeAt(graph, source, exit);
  const added = target ? [{ source, target, ...(exit !== null && { sourceHandle: exit }) }] : [];
  graph.edges = [...graph.edges.filter((edge) => edge !== old), ...added];
}

export function removeNode(graph: EditorGraph, id: string): void {
  graph.edges = graph.edges.filter(({ source, target }) => source !== id && target !== id);
  graph.nodes = graph.nodes.filter((node) => node.id !== id);
}

/** Adds a node in the first free place below `after`, joined to its first free way out. */
export function addBelow(graph: EditorGraph, step: EditorStep, after: EditorGraph['nodes'][number] | undefined): void {
  const exits = after ? exitsOf(graph, after) : [];
  const free = exits.findIndex((exit) => after && !edgeAt(graph, after.id, exit));
  const { x = 0, y = 0 } = after?.position ?? {};
  const position = { x: x + (free < 0 ? 0 : (free - (exits.length - 1) / 2) * COLUMN_PX), y: y + ROW_PX };
  const overlaps = ({ position: other }: EditorGraph['nodes'][number]): boolean =>
    Boolean(other && Math.abs(other.x - position.x) < NODE_WIDTH_PX && Math.abs(other.y - position.y) < ROW_PX * 0.7);
  while (graph.nodes.some(overlaps)) position.x += COLUMN_PX;
  graph.nodes.push({ ...step, position });
  if (after && free >= 0) connect(graph, after.id, exits[free] ?? null, step.id);
}
