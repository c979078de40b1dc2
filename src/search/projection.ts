import { type DocumentRecord, linksOf, revisionOf } from '../documents/document.ts';
import { termsOf } from '../documents/terms.ts';
import { idFrom } from '../lib/ids.ts';
import type { Edge, EdgeType, GraphNode, NodeKind, Projection } from '../platform/graph/graph.ts';
import { vendorKeyOf } from '../vendors/name.ts';
import type { Resolver } from '../vendors/vendors.ts';

/** About 150 tokens: one or two clauses of a contract, and well within what a small embedding model reads. */
const PASSAGE_CHARACTERS = 600;

/** What a projection needs beside the document itself. */
export interface ProjectionContext {
  text: string;
  resolveVendor: Resolver;
  /** The documents that it links to. */
  targets: Map<string, DocumentRecord>;
  /** Of people, departments and topics, by id. */
  names: Map<string, string>;
}

export const versionIdOf = (callCode: string, revision: number): string => `${callCode}:${revision}`;

function ownedNode({ id: callCode, ownerId, departmentId }: DocumentRecord, revision?: number): GraphNode {
  const id = revision === undefined ? callCode : versionIdOf(callCode, revision);
  return { id, kind: revision === undefined ? 'Document' : 'Version', label: id, callCode, ownerId, departmentId };
}

export const sharedIdOf = (kind: NodeKind, key: string): string => `${kind.toLowerCase()}:${key}`;

function sharedNode(kind: NodeKind, key: string, label = key): GraphNode {
  return { id: sharedIdOf(kind, key), kind, label, callCode: null, ownerId: null, departmentId: null };
}

const edge = (from: GraphNode, type: EdgeType, to: GraphNode, comment: string | null = null): Edge => ({
  from,
  to,
  type,
  comment,
});

function edgesOf(document: DocumentRecord, { resolveVendor, targets, names }: ProjectionContext): Edge[] {
  const { ownerId, departmentId, topic, vendor } = document;
  const self = ownedNode(document);
  const version = (revision: number): GraphNode => ownedNode(document, revision);
  // Hashed, or a merged vendor's id would spell a name from other people's documents.
  const seller = vendor && sharedNode('Vendor', idFrom(resolveVendor(vendorKeyOf(vendor))), vendor);
  return [
    edge(sharedNode('User', ownerId, names.get(ownerId)), 'UPLOADED', self),
    edge(self, 'BELONGS_TO', sharedNode('Department', departmentId, names.get(departmentId))),
    edge(self, 'BELONGS_TO', sharedNode('Topic', topic, names.get(topic))),
    ...(seller ? [edge(self, 'INVOICED_BY', seller)] : []),
    edge(self, 'LATEST_VERSION', version(revisionOf(document))),
    ...document.versions.map((_, revision) => edge(self, 'HAS_VERSION', version(revision))),
    ...document.versions.slice(1).map((_, earlier) => edge(version(earlier + 1), 'PREVIOUS_VERSION', version(earlier))),
    ...linksOf(document).flatMap(({ type, fromRevision, to, toRevision, comment }) => {
      const target = targets.get(to);
      return target ? edge(version(fromRevision), type, ownedNode(target, toRevision), comment) : [];
    }),
  ];
}

/** Cuts a text at the ends of sentences and lines where it can, else between words. */
function passagesOf(text: string): string[] {
  const piece = new RegExp(`\\S.{0,${PASSAGE_CHARACTERS - 1}}(?=\\s|$)|\\S{1,${PASSAGE_CHARACTERS}}`, 'gsu');
  const passages: string[] = [];
  for (const sentence of text.split(/(?<=[.!?。])\s+|\n/)) {
    for (const part of sentence
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
      .match(piece) ?? []) {
      const last = passages.at(-1);
      if (last && last.length + part.length < PASSAGE_CHARACTERS) passages[passages.length - 1] = `${last} ${part}`;
      else passages.push(part);
    }
  }
  return [...new Set(passages)];
}

export function projectionOf(document: DocumentRecord, surroundings: ProjectionContext): Projection {
  const { id: callCode, ownerId, departmentId, title, vendor, number, category, items, voided, tags, note } = document;
  const heading = [
    ...new Set([
      title,
      vendor,
      number,
      category,
      ...(tags ?? []),
      note,
      ...Object.values(document.extra ?? {}),
      ...items.map(({ description }) => description),
    ]),
  ];
  const texts = voided ? [] : passagesOf(`${heading.filter(Boolean).join(' · ')} ·\n${surroundings.text}`);
  const passages = texts.map((text) => ({ id: idFrom(callCode, text), text, terms: termsOf(text) }));
  const edges = edgesOf(document, surroundings);
  // Labels stay out of the stamp: a person who changes their name has not damaged the graph.
  const relations = edges.map(({ from, type, to, comment }) => `${from.id} ${type} ${to.id} ${comment}`);
  const stamp = idFrom(ownerId, departmentId, ...relations, ...passages.map(({ id }) => id));
  return { callCode, ownerId, departmentId, stamp, edges, passages };
}
