/**
 * The port's nodes are `:Node`s that also carry their kind as a label, and its edges are relationships of their type.
 * Beside them stand a `:Holding` for each document that was put, and its `:Passage`s.
 */
import type { Graph, Projection } from './graph.ts';
import type { Cypher } from './neo4j-connection.ts';

const unique = (label: string, keys: string): string =>
  `CONSTRAINT $name IF NOT EXISTS FOR (n:${label}) REQUIRE (${keys}) IS UNIQUE`;
const index = (label: string, key: string): string =>
  `INDEX $name IF NOT EXISTS FOR (n:${label}) ON (n.install, n.${key})`;

const SCHEMA = {
  install_name: unique('Install', 'n.install'),
  node_id: unique('Node', 'n.install, n.id'),
  node_document: index('Node', 'callCode'),
  holding_document: unique('Holding', 'n.install, n.callCode'),
  passage_id: unique('Passage', 'n.install, n.id'),
  passage_document: index('Passage', 'callCode'),
  passage_owner: index('Passage', 'ownerId'),
  passage_model: index('Passage', 'model'),
  passage_terms: `FULLTEXT INDEX $name IF NOT EXISTS FOR (n:Passage) ON EACH [n.terms]
    OPTIONS {indexConfig: {\`fulltext.analyzer\`: 'whitespace'}}`,
};

export async function defineSchema(cypher: Cypher): Promise<void> {
  for (const [name, rule] of Object.entries(SCHEMA)) await cypher.define(name, rule);
}

/** An index holds vectors of one length, so each length has its own, on a property of the same name. */
export async function defineVectors(cypher: Cypher, dimensions: number): Promise<string> {
  const name = `vector${dimensions}`;
  const config = `\`vector.dimensions\`: ${dimensions}, \`vector.similarity_function\`: 'cosine'`;
  await cypher.define(
    name,
    `VECTOR INDEX $name IF NOT EXISTS FOR (n:Passage) ON n.${name} OPTIONS {indexConfig: {${config}}}`,
  );
  return name;
}

/** Goes from a holding to the edges that it stated, by way of their ends that are documents or versions. */
export const STATED_EDGES = `
  UNWIND holding.ends AS end
  MATCH (:Node {install: $install, id: end})-[edge {statedBy: holding.callCode}]-()`;

const EACH_HOLDING = 'UNWIND $callCodes AS callCode MATCH (holding:Holding {install: $install, callCode: callCode})';
const DROP_EDGES = `${EACH_HOLDING} ${STATED_EDGES} WITH DISTINCT edge DELETE edge`;

const PUT = [
  DROP_EDGES,
  `UNWIND $nodes AS given
   MERGE (node:Node {install: $install, id: given.id}) SET node += given, node:$(given.kind)`,
  `UNWIND $edges AS given
   MATCH (from:Node {install: $install, id: given.from})
   MATCH (to:Node {install: $install, id: given.to})
   CREATE (from)-[:$(given.type) {statedBy: given.statedBy, comment: given.comment}]->(to)`,
  `UNWIND $documents AS given
   MERGE (holding:Holding {install: $install, callCode: given.callCode}) SET holding.stamp = given.stamp, holding.ends = given.ends
   WITH given
   MATCH (passage:Passage {install: $install, callCode: given.callCode}) WHERE NOT passage.id IN given.passageIds
   DELETE passage`,
  `UNWIND $passages AS given
   MERGE (passage:Passage {install: $install, id: given.id}) ON CREATE SET passage.model = ''
   SET passage += given`,
];

export function putProjections(cypher: Cypher, given: readonly Projection[]): Promise<void> {
  const projections = [...new Map(given.map((projection) => [projection.callCode, projection])).values()];
  const ends = projections.flatMap(({ edges }) => edges.flatMap(({ from, to }) => [from, to]));
  return cypher.write(PUT, {
    callCodes: projections.map(({ callCode }) => callCode),
    nodes: [...new Map(ends.map((end) => [end.id, end])).values()],
    edges: projections.flatMap(({ callCode, edges }) =>
      edges.map((edge) => ({ ...edge, from: edge.from.id, to: edge.to.id, statedBy: callCode })),
    ),
    documents: projections.map(({ callCode, stamp, edges, passages }) => ({
      callCode,
      stamp,
      ends: [...new Set(edges.map(({ from, to }) => (from.callCode ? from : to).id))],
      passageIds: passages.map(({ id }) => id),
    })),
    passages: projections.flatMap(({ callCode, ownerId, departmentId, passages }) =>
      passages.map(({ id, text, terms }) => ({ id, text, terms: terms.join(' '), callCode, ownerId, departmentId })),
    ),
  });
}

export function removeDocuments(cypher: Cypher, callCodes: readonly string[]): Promise<void> {
  const drop = (label: string): string =>
    `UNWIND $callCodes AS callCode MATCH (n:${label} {install: $install, callCode: callCode}) DETACH DELETE n`;
  return cypher.write([DROP_EDGES, ...['Node', 'Passage', 'Holding'].map(drop)], { callCodes });
}

export function dropLeftovers(cypher: Cypher): Promise<void> {
  const unreached = 'MATCH (n:Node {install: $install}) WHERE n.callCode IS NULL AND NOT EXISTS { (n)--() } DELETE n';
  return cypher.write([unreached], {});
}

const PUT_VECTORS = `
  UNWIND $vectors AS given
  MATCH (passage:Passage {install: $install, id: given.id})
  REMOVE passage[coalesce(passage.vectorKey, $key)]
  SET passage.model = $model, passage.vectorKey = $key
  WITH passage, given WHERE any(part IN given.vector WHERE part <> 0)
  CALL db.create.setNodeVectorProperty(passage, $key, given.vector)`;

/** A vector of zeros has no direction, and Neo4j refuses to compare it: its passage counts as embedded, without one. */
export async function putVectors(cypher: Cypher, ...[model, vectors]: Parameters<Graph['putVectors']>): Promise<void> {
  const dimensions = vectors[0]?.vector.length;
  if (dimensions) await cypher.write([PUT_VECTORS], { model, vectors, key: await defineVectors(cypher, dimensions) });
}
