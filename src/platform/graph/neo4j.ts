import { int } from 'neo4j-driver';
import { cannotConnect } from '../servers.ts';
import type { Settings } from '../settings.ts';
import type { Edge, Graph, GraphScope, Hit, IndexedDocument, Passage, Ranking } from './graph.ts';
import { type Cypher, connectNeo4j } from './neo4j-connection.ts';
import { runReadOnly } from './neo4j-read-only.ts';
import {
  defineSchema,
  defineVectors,
  dropLeftovers,
  putProjections,
  putVectors,
  removeDocuments,
  STATED_EDGES,
} from './neo4j-writes.ts';

/** Lucene takes 1,024 clauses at most. */
const MAX_TERMS = 500;
/** The vector index is approximate; asking it for more than is wanted makes up for most of that. */
const OVERFETCH = 4;

const phrase = (term: string): string => `"${term.replace(/["\\]/g, '\\$&')}"`;
const nodeMap = (end: string): string => `${end} {.id, .kind, .label, .callCode, .ownerId, .departmentId}`;

function inScope(scope: GraphScope, node: string): string {
  if (scope === 'everyone') return 'true';
  const own = `${node}.ownerId = $scope.ownerId`;
  return scope.departmentIds.length ? `(${own} OR ${node}.departmentId IN $scope.departmentIds)` : own;
}

const wanted = ({ scope, among }: Pick<Ranking, 'scope' | 'among'>): string =>
  `passage.install = $install AND ${inScope(scope, 'passage')}${among ? ' AND passage.callCode IN $among' : ''}`;

const AS_HIT = 'RETURN passage.callCode AS callCode, passage.text AS text';

/** The index cannot filter before it ranks. It serves a search of everything; a narrower one is ranked exactly. */
async function nearest(cypher: Cypher, model: string, vector: readonly number[], ranking: Ranking): Promise<Hit[]> {
  if (vector.every((part) => part === 0)) return [];
  const key = await defineVectors(cypher, vector.length);
  const { limit } = ranking;
  const rank = (candidates: string): Promise<Hit[]> =>
    cypher.read<Hit>(
      `${candidates} WHERE ${wanted(ranking)} AND passage.model = $model AND passage.${key} IS NOT NULL
       ${AS_HIT}, 2 * vector.similarity.cosine(passage.${key}, $vector) - 1 AS score ORDER BY score DESC LIMIT $limit`,
      { ...ranking, model, vector, key, limit: int(limit), fetched: int(Math.max(limit * OVERFETCH, 100)) },
    );
  if (ranking.scope === 'everyone' && !ranking.among) {
    const hits = await rank('CALL db.index.vector.queryNodes($key, $fetched, $vector) YIELD node AS passage');
    if (hits.length === limit) return hits;
  }
  return rank('MATCH (passage:Passage)');
}

function edgesAt(cypher: Cypher, scope: GraphScope, nodeIds: readonly string[], limit: number): Promise<Edge[]> {
  const visible = (node: string): string => `(${node}.ownerId IS NULL OR ${inScope(scope, node)})`;
  return cypher.read<Edge>(
    `UNWIND $nodeIds AS id
     MATCH (node:Node {install: $install, id: id}) WHERE ${visible('node')}
     CALL (node) { MATCH (node)-[edge]-(other) WHERE ${visible('other')} RETURN edge LIMIT $limit }
     WITH DISTINCT edge
     WITH edge, startNode(edge) AS from, endNode(edge) AS to
     RETURN ${nodeMap('from')}, ${nodeMap('to')}, type(edge) AS type, edge.comment AS comment`,
    { scope, nodeIds, limit: int(limit) },
  );
}

async function containing(cypher: Cypher, scope: GraphScope, terms: readonly string[]): Promise<string[]> {
  const holders = await cypher.read<{ callCode: string }>(
    `UNWIND $phrases AS phrase
     CALL db.index.fulltext.queryNodes('passage_terms', phrase) YIELD node AS passage WHERE ${wanted({ scope })}
     WITH passage.callCode AS callCode, count(DISTINCT phrase) AS held WHERE held = size($phrases)
     RETURN callCode`,
    { scope, phrases: [...new Set(terms)].map(phrase) },
  );
  return holders.map(({ callCode }) => callCode);
}

export async function openNeo4jGraph(url: string, settings: Settings): Promise<Graph> {
  const cypher = await connectNeo4j(url, settings);
  await defineSchema(cypher).catch(async (error: unknown) => {
    await cypher.close();
    throw cannotConnect('Neo4j', settings, error);
  });

  return {
    put: (projections) => putProjections(cypher, projections),
    scrub: () => dropLeftovers(cypher),
    remove: (callCodes) => removeDocuments(cypher, callCodes),
    holdings: ({ after, limit }) =>
      cypher.read<IndexedDocument>(
        `MATCH (holding:Holding {install: $install}) WHERE holding.callCode > $after
         WITH holding ORDER BY holding.install, holding.callCode LIMIT $limit
         CALL (holding) { ${STATED_EDGES} RETURN count(DISTINCT edge) AS edges }
         RETURN holding.callCode AS callCode, holding.stamp AS stamp, edges,
           COUNT { (:Passage {install: $install, callCode: holding.callCode}) } AS passages
         ORDER BY callCode`,
        { after, limit: int(limit) },
      ),
    edgesAt: (scope, nodeIds, { limit }) => edgesAt(cypher, scope, nodeIds, limit),
    containing: (scope, terms) => containing(cypher, scope, terms),
    async matching(terms, ranking) {
      if (!terms.length) return [];
      // Hits stream best first, so the filter reads only as far as it takes to fill the limit.
      return cypher.read<Hit>(
        `CALL db.index.fulltext.queryNodes('passage_terms', $words) YIELD node AS passage, score
         WHERE ${wanted(ranking)} ${AS_HIT}, score LIMIT $limit`,
        { ...ranking, words: terms.slice(0, MAX_TERMS).map(phrase).join(' '), limit: int(ranking.limit) },
      );
    },
    unembedded(model, limit) {
      // Two ranges use the index, where `<>` would read every passage.
      const beside = (side: string): string =>
        `MATCH (passage:Passage {install: $install}) WHERE passage.model ${side} $model RETURN passage`;
      return cypher.read<Passage>(
        `CALL () { ${beside('<')} UNION ALL ${beside('>')} } RETURN passage.id AS id, passage.text AS text LIMIT $limit`,
        { model, limit: int(limit) },
      );
    },
    putVectors: (model, vectors) => putVectors(cypher, model, vectors),
    nearest: (model, vector, ranking) => nearest(cypher, model, vector, ranking),
    query: (text) => cypher.session((session) => runReadOnly(session, text)),
    ping: cypher.ping,
    close: cypher.close,
  };
}
