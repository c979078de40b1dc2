import { DataSet } from 'vis-data';
import { type Edge, Network, type Node, type Options } from 'vis-network';
import type { EdgeType } from '../../../src/platform/graph/graph.ts';
import type { Neighbourhood } from '../../../src/search/neighbourhood.ts';
import { type LabelKey, t } from '../../kit/localizer.ts';
import { palette } from '../../kit/theme.ts';
import { BACKLINK_NAMES, EDGE_NAMES } from './links.ts';

type Graph = Omit<Neighbourhood, 'capped'>;
export type NetworkNode = Neighbourhood['nodes'][number];

const MAX_LABEL = 26;

/** Kinds differ in shape as well, for those who cannot tell the colours apart. */
export const KINDS: Record<string, { label: LabelKey; color: string; shape: string; size: number }> = {
  Document: { label: 'document.document', color: '#1f9a85', shape: 'dot', size: 15 },
  Version: { label: 'document.version', color: '#8d9995', shape: 'dot', size: 7 },
  Vendor: { label: 'fields.vendor', color: '#d98a1f', shape: 'diamond', size: 13 },
  User: { label: 'common.person', color: '#4a86d4', shape: 'triangle', size: 11 },
  Department: { label: 'common.department', color: '#9670cf', shape: 'square', size: 10 },
  Topic: { label: 'fields.topic', color: '#d4668c', shape: 'hexagon', size: 11 },
};

const OPTIONS: Options = {
  layout: { randomSeed: 7 },
  physics: { barnesHut: { gravitationalConstant: -4000, centralGravity: 0.05, springLength: 130 } },
  // The wheel scrolls the page, so the graph is zoomed by its buttons.
  interaction: { zoomView: false, selectConnectedEdges: false },
  edges: { arrows: { to: { enabled: true, scaleFactor: 0.5 } }, smooth: false },
};

export function labelOf({ group, label, title }: NetworkNode): string {
  return group === 'Version' ? `${t('document.versions.revision')} ${label.split(':').at(-1)}` : (title ?? label);
}

function nodeOf(node: NetworkNode, centre: string): Node {
  const { color, shape, size = 10 } = KINDS[node.group] ?? {};
  const { text, surface } = palette.value;
  const label = labelOf(node);
  return {
    id: node.id,
    label: label.length > MAX_LABEL ? `${label.slice(0, MAX_LABEL - 1)}…` : label,
    shape,
    size: node.id === centre ? size * 1.5 : size,
    color: { background: color, border: color, highlight: { background: color, border: text } },
    font: { color: text, size: 15, strokeWidth: 4, strokeColor: surface },
  };
}

function edgeOf({ from, to, label }: Neighbourhood['edges'][number]): Edge {
  const { accent, edge, muted, surface } = palette.value;
  const isLink = label in BACKLINK_NAMES;
  return {
    id: `${from} ${label} ${to}`,
    from,
    to,
    label: t(EDGE_NAMES[label as EdgeType]).toLowerCase(),
    width: isLink ? 2 : 1,
    length: label === 'PREVIOUS_VERSION' ? 70 : undefined,
    color: { color: isLink ? accent : edge, highlight: accent },
    font: { color: isLink ? accent : muted, size: 12, strokeWidth: 4, strokeColor: surface, align: 'middle' },
  };
}

/** Links join versions, but read best between documents. Versions show only as the chain of a corrected document. */
function simplified({ nodes, edges }: Graph): Graph {
  const chained = new Set(edges.flatMap(({ label, from, to }) => (label === 'PREVIOUS_VERSION' ? [from, to] : [])));
  const documentOf = (id: string): string => nodes.find((node) => node.id === id)?.callCode ?? id;
  return {
    nodes: nodes.filter(({ id, group }) => group !== 'Version' || chained.has(id)),
    edges: edges
      .filter(({ label }) => label !== 'HAS_VERSION')
      .map((edge) =>
        edge.label in BACKLINK_NAMES ? { ...edge, from: documentOf(edge.from), to: documentOf(edge.to) } : edge,
      ),
  };
}

/** Changes only what differs, so that what is drawn stays where it is. */
function replaceIn<Item extends { id?: string | number }>(set: DataSet<Item>, items: Item[]): void {
  const kept = new Set(items.map(({ id }) => id));
  set.remove(set.getIds().filter((id) => !kept.has(id)));
  set.update(items as never);
}

export interface Drawing {
  network: Network;
  draw(graph: Graph): void;
}

export function createDrawing(container: HTMLElement, centre: string): Drawing {
  const data = { nodes: new DataSet<Node>(), edges: new DataSet<Edge>() };
  const network = new Network(container, data, OPTIONS);
  network.on('resize', () => network.fit());
  // A label's width is known only once it has been drawn.
  network.on('stabilizationIterationsDone', () => network.once('afterDrawing', () => network.fit()));
  return {
    network,
    draw(graph) {
      const before = data.nodes.length;
      const shown = simplified(graph);
      replaceIn(
        data.nodes,
        shown.nodes.map((node) => nodeOf(node, centre)),
      );
      replaceIn(data.edges, shown.edges.map(edgeOf));
      // Only `setData` starts from a layout without crossings.
      if (!before) network.setData(data);
      else if (data.nodes.length !== before) network.stabilize();
    },
  };
}
