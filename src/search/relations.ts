import { z } from 'zod';
import { splitVersion } from '../documents/as-of.ts';
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { scopeOf } from '../documents/filter.ts';
import { documentViewSchema, viewOf } from '../documents/view.ts';
import type { Viewer } from '../people/person.ts';
import { type Edge, type EdgeType, type Graph, LINK_TYPES, type LinkType } from '../platform/graph/graph.ts';
import { versionIdOf } from './projection.ts';

const MAX_EDGES_PER_NODE = 200;
const MAX_PATH_DOCUMENTS = 2000;

export const relationSchema = z.object({
  type: z.enum(LINK_TYPES),
  direction: z.enum(['out', 'in']).describe('`out`: this document refers to, was initiated by or supersedes the other'),
  comment: z.string().nullable(),
  from: z.string().optional().describe('The version that it starts at, as `CODE:REVISION`'),
  to: z.string().optional().describe('The version that it points at'),
  document: documentViewSchema,
});
export type Relation = z.infer<typeof relationSchema>;

/** One step from a document to the next. */
export type RelationHop = Omit<Relation, 'type'> & { type: LinkType | 'SAME_VENDOR' };

export interface Relations {
  /** The links to and from a document, as far as the viewer sees their other ends. */
  linksOf(viewer: Viewer, callCode: string): Promise<Relation[]>;
  /** The shortest chain of links, followed either way; failing that, one with a step across a shared vendor. */
  path(viewer: Viewer, from: string, to: string): Promise<RelationHop[] | null>;
}

export const isLink = (type: EdgeType): type is LinkType => LINK_TYPES.some((link) => link === type);

/** The edges at these documents and at their versions. */
export function edgesAround(graph: Graph, viewer: Viewer, documents: DocumentRecord[]): Promise<Edge[]> {
  const ids = documents.flatMap(({ id, versions }) => [
    id,
    ...versions.map((_, revision) => versionIdOf(id, revision)),
  ]);
  return graph.edgesAt(scopeOf(viewer), ids, { limit: MAX_EDGES_PER_NODE });
}

/** The links of each of these documents, with the call code that each starts from. */
export async function relationsAround(
  { graph, documents }: { graph: Graph; documents: Documents },
  viewer: Viewer,
  starts: DocumentRecord[],
): Promise<{ start: string; other: DocumentRecord; relation: Relation }[]> {
  const codes = new Set<string | null>(starts.map(({ id }) => id));
  const ends = (await edgesAround(graph, viewer, starts)).flatMap(({ from, to, type, comment }) =>
    isLink(type)
      ? [
          {
            start: from.callCode ?? '',
            end: to.callCode ?? '',
            link: { type, comment, from: from.id, to: to.id, direction: 'out' as const },
          },
          {
            start: to.callCode ?? '',
            end: from.callCode ?? '',
            link: { type, comment, from: from.id, to: to.id, direction: 'in' as const },
          },
        ].filter(({ start }) => codes.has(start))
      : [],
  );
  const others = await documents.findMany(
    viewer,
    ends.map(({ end }) => end),
  );
  const byCode = new Map(others.map((other) => [other.id, other]));
  return ends.flatMap(({ start, end, link }) => {
    const other = byCode.get(end);
    return other ? { start, other, relation: { ...link, document: viewOf(other) } } : [];
  });
}

export function createRelations(parts: { graph: Graph; documents: Documents; catchUp(): Promise<unknown> }): Relations {
  const { documents, catchUp } = parts;

  /** Breadth first: every document that links lead to, nearest first, each with the steps that reach it. */
  async function explore(viewer: Viewer, start: DocumentRecord, goal?: string) {
    const reached = new Map([[start.id, { document: start, steps: [] as RelationHop[] }]]);
    for (let frontier = [start]; frontier.length && reached.size < MAX_PATH_DOCUMENTS && !reached.has(goal ?? ''); ) {
      const found = await relationsAround(parts, viewer, frontier);
      frontier = [];
      for (const { start: from, other, relation } of found) {
        if (reached.has(other.id)) continue;
        reached.set(other.id, { document: other, steps: [...(reached.get(from)?.steps ?? []), relation] });
        frontier.push(other);
      }
    }
    return reached;
  }

  async function acrossVendor(
    viewer: Viewer,
    near: Awaited<ReturnType<typeof explore>>,
    goal: DocumentRecord,
  ): Promise<RelationHop[] | null> {
    const resolve = await documents.vendors.resolver();
    const sellerOf = ({ vendorKey }: DocumentRecord): string | null => vendorKey && resolve(vendorKey);
    const far = [...(await explore(viewer, goal)).values()];
    const [crossing] = [...near.values()]
      .flatMap((here) => {
        const there =
          sellerOf(here.document) && far.find(({ document }) => sellerOf(document) === sellerOf(here.document));
        return there ? { here, there, length: here.steps.length + there.steps.length } : [];
      })
      .sort((a, b) => a.length - b.length);
    if (!crossing) return null;
    const { here, there } = crossing;
    const rest = (await explore(viewer, there.document, goal.id)).get(goal.id)?.steps ?? [];
    return [
      ...here.steps,
      { type: 'SAME_VENDOR', direction: 'out', comment: null, document: viewOf(there.document) },
      ...rest,
    ];
  }

  return {
    async linksOf(viewer, callCode) {
      const document = await documents.get(viewer, splitVersion(callCode).code);
      await catchUp();
      return (await relationsAround(parts, viewer, [document])).map(({ relation }) => relation);
    },
    async path(viewer, from, to) {
      const [start, goal] = [
        await documents.get(viewer, splitVersion(from).code),
        await documents.get(viewer, splitVersion(to).code),
      ];
      await catchUp();
      const near = await explore(viewer, start, goal.id);
      return near.get(goal.id)?.steps ?? acrossVendor(viewer, near, goal);
    },
  };
}
