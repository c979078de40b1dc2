import { z } from 'zod';
import { splitVersion } from '../documents/as-of.ts';
import { contentAt, type DocumentRecord, revisionOf } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { scopeOf } from '../documents/filter.ts';
import { localizerFor } from '../lib/localizer.ts';
import type { Viewer } from '../people/person.ts';
import type { Edge, Graph, GraphNode } from '../platform/graph/graph.ts';
import type { Catalog } from '../topics/catalog.ts';
import { sharedIdOf, versionIdOf } from './projection.ts';
import { edgesAround, isLink } from './relations.ts';

const MAX_DOCUMENTS = 60;
const MAX_PER_VENDOR = 12;

export const neighbourhoodSchema = z.object({
  nodes: z.array(
    z.object({
      id: z.string(),
      label: z.string(),
      group: z.string().describe('Document, Version, Vendor, User, Department or Topic'),
      callCode: z.string().nullable().describe('Set on documents and their versions'),
      title: z.string().nullable(),
      versionId: z.string().nullable().describe("`CODE:REVISION`. A document's is that of its newest version"),
      revisionNumber: z.number().nullable(),
      createdAt: z.string().nullable().describe('When the document was filed, or the version made'),
    }),
  ),
  edges: z.array(z.object({ from: z.string(), to: z.string(), label: z.string(), comment: z.string().nullable() })),
  capped: z.boolean().describe('There is more within this depth than is shown'),
});
export type Neighbourhood = z.infer<typeof neighbourhoodSchema>;

type Parts = { graph: Graph; documents: Documents; catalog: Catalog };

const endsOf = (edges: Edge[]): GraphNode[] => edges.flatMap(({ from, to }) => [from, to]);
const vendorsIn = (edges: Edge[]): string[] => edges.flatMap(({ to }) => (to.kind === 'Vendor' ? to.id : []));

/**
 * What lies within `depth` steps. A document and its versions are one place, so a linked document is one step away and
 * another of the same vendor two. People, departments and topics are shown but not crossed: they lead everywhere.
 */
export async function neighbourhoodOf(
  { graph, documents, catalog }: Parts,
  viewer: Viewer,
  centre: DocumentRecord,
  depth: number,
): Promise<Neighbourhood> {
  const reached = new Map([[centre.id, centre]]);
  const edges: Edge[] = [];
  const crossed = new Set<string>();
  let [frontier, sellers, capped] = [[centre], [] as string[], false];

  for (let step = 0; step < depth; step++) {
    const around = await edgesAround(graph, viewer, frontier);
    for (const seller of sellers.filter((id) => !crossed.has(id) && crossed.add(id))) {
      const sales = await graph.edgesAt(scopeOf(viewer), [seller], { limit: MAX_PER_VENDOR + 1 });
      capped ||= sales.length > MAX_PER_VENDOR;
      edges.push(...sales.slice(0, MAX_PER_VENDOR));
    }
    edges.push(...around);
    const links = edges.filter(({ type }) => isLink(type));
    const met = new Set(
      endsOf([...links, ...edges]).flatMap(({ callCode }) => (callCode && !reached.has(callCode) ? callCode : [])),
    );
    capped ||= reached.size + met.size > MAX_DOCUMENTS;
    frontier = await documents.findMany(viewer, [...met].slice(0, MAX_DOCUMENTS - reached.size));
    for (const document of frontier) reached.set(document.id, document);
    sellers = vendorsIn(around);
  }
  const { nodes, ...rest } = drawn(edges, reached, centre);
  const topics = new Map(catalog.topics.map(({ code, name }) => [sharedIdOf('Topic', code), name]));
  const { say } = localizerFor(viewer.locale);
  return {
    ...rest,
    nodes: nodes.map((node) => {
      const label = say(topics.get(node.id) ?? node.label);
      return { ...node, label, title: node.title ?? label };
    }),
    capped,
  };
}

function detailsOf(
  nodeId: string,
  document: DocumentRecord | undefined,
): Omit<Neighbourhood['nodes'][number], 'id' | 'label' | 'group' | 'callCode'> {
  if (!document) return { title: null, versionId: null, revisionNumber: null, createdAt: null };
  const named = splitVersion(nodeId).revision;
  const revision = named ?? revisionOf(document);
  return {
    title: contentAt(document, revision).title,
    versionId: versionIdOf(document.id, revision),
    revisionNumber: revision,
    createdAt: document.versions[named ?? 0]?.at ?? null,
  };
}

/** The centre shows all of its versions, other documents only those that a link touches. */
function drawn(
  found: Edge[],
  reached: Map<string, DocumentRecord>,
  centre: DocumentRecord,
): Omit<Neighbourhood, 'capped'> {
  const inReach = found.filter((edge) => endsOf([edge]).every(({ callCode }) => !callCode || reached.has(callCode)));
  const linked = endsOf(inReach.filter(({ type }) => isLink(type)));
  const isShown = (node: GraphNode): boolean =>
    node.kind !== 'Version' || node.callCode === centre.id || linked.some(({ id }) => id === node.id);
  const shown = inReach.filter((edge) => endsOf([edge]).every(isShown));

  // A vendor's stored label is whichever spelling came last, possibly from a document that this viewer may not see.
  const labelOf = ({ id, kind, label }: GraphNode): string =>
    kind === 'Vendor' ? (reached.get(shown.find(({ to }) => to.id === id)?.from.id ?? '')?.vendor ?? '') : label;
  const nodes = [
    ...[...reached].map(([id, document]) => ({
      id,
      label: id,
      group: 'Document',
      callCode: id,
      ...detailsOf(id, document),
    })),
    ...endsOf(shown)
      .filter(({ kind }) => kind !== 'Document')
      .map((node) => ({
        id: node.id,
        label: labelOf(node),
        group: node.kind,
        callCode: node.callCode,
        ...detailsOf(node.id, reached.get(node.callCode ?? '')),
      })),
  ];
  const edges = [
    ...shown.map(({ from, to, type, comment }) => ({ from: from.id, to: to.id, label: type, comment })),
    ...linked.map(({ id, callCode }) => ({ from: callCode ?? '', to: id, label: 'HAS_VERSION', comment: null })),
  ];
  return {
    nodes: [...new Map(nodes.map((node) => [node.id, node])).values()],
    edges: [...new Map(edges.map((edge) => [`${edge.from} ${edge.label} ${edge.to}`, edge])).values()],
  };
}
