/** The graph port: relations, words and vectors, as a projection of the store that can be rebuilt at any time. */

export type NodeKind = 'Document' | 'Version' | 'Vendor' | 'User' | 'Department' | 'Topic';

export const LINK_TYPES = ['REFERS_TO', 'INITIATED_BY', 'SUPERSEDES'] as const;
export type LinkType = (typeof LINK_TYPES)[number];
export type EdgeType =
  LinkType | 'HAS_VERSION' | 'LATEST_VERSION' | 'PREVIOUS_VERSION' | 'UPLOADED' | 'BELONGS_TO' | 'INVOICED_BY';

/** Whose documents a read may touch: everyone's, or those of one owner and of these departments. */
export type GraphScope = 'everyone' | { ownerId: string; departmentIds: readonly string[] };

export interface GraphNode {
  /** Unique across all kinds. */
  id: string;
  kind: NodeKind;
  label: string;
  /** These three are set on documents and versions, and null on the nodes that documents share. */
  callCode: string | null;
  ownerId: string | null;
  departmentId: string | null;
}

/** At least one end is a document or a version. An edge is in scope when every such end is. */
export interface Edge {
  from: GraphNode;
  to: GraphNode;
  type: EdgeType;
  comment: string | null;
}

export interface Passage {
  /** The same id means the same document, text and terms. */
  id: string;
  text: string;
}

/** All that one document puts into the graph. */
export interface Projection {
  callCode: string;
  ownerId: string;
  departmentId: string;
  /** Differs whenever anything else here does. */
  stamp: string;
  edges: Edge[];
  /** Terms come folded and stemmed, as lower-case letters and digits. An adapter matches them exactly. */
  passages: (Passage & { terms: string[] })[];
}

/** What the graph holds of one document. The counts are of what is really there. */
export interface IndexedDocument {
  callCode: string;
  stamp: string;
  edges: number;
  passages: number;
}

export interface Hit {
  callCode: string;
  text: string;
  /** Higher is better. From `nearest`, the cosine, from -1 to 1. */
  score: number;
}

/** The best `limit` passages in scope, and with `among` only of those documents. Others never crowd them out. */
export interface Ranking {
  scope: GraphScope;
  among?: readonly string[];
  limit: number;
}

export interface Graph {
  /**
   * Replaces each document's edges and passages, all or nothing per document. The ends of its edges are made or
   * relabelled, also those of documents not yet put. A passage whose id stays keeps its vector.
   */
  put(projections: readonly Projection[]): Promise<void>;
  /** Takes out documents with their versions, their passages and every edge that touches them. */
  remove(callCodes: readonly string[]): Promise<void>;
  /** Takes out the shared nodes that no edge reaches, and as far as it can, what removals have left on disk. */
  scrub(): Promise<void>;
  /** The documents that were put, in the order of their call codes. */
  holdings(page: { after: string; limit: number }): Promise<IndexedDocument[]>;

  /** The edges in scope that start or end at these nodes, each once. At most `limit` are taken from each node. */
  edgesAt(scope: GraphScope, nodeIds: readonly string[], options: { limit: number }): Promise<Edge[]>;
  /** Every document in scope that has all of the terms, in any of its passages. No terms, no documents. */
  containing(scope: GraphScope, terms: readonly string[]): Promise<string[]>;
  /** Passages with any of the terms, best first. */
  matching(terms: readonly string[], ranking: Ranking): Promise<Hit[]>;

  /** Passages that have no vector from this model. */
  unembedded(model: string, limit: number): Promise<Passage[]>;
  /** A passage has one vector, so this replaces another model's. A passage that is gone is passed over. */
  putVectors(model: string, vectors: readonly { id: string; vector: readonly number[] }[]): Promise<void>;
  /** Passages with a vector from this model, the nearest first. */
  nearest(model: string, vector: readonly number[], ranking: Ranking): Promise<Hit[]>;

  /** Runs a read-only query in the adapter's own language, if it has one. It has no scope, so it is for admins. */
  query?(text: string): Promise<Record<string, unknown>[]>;
  ping(): Promise<void>;
  close(): Promise<void>;
}
