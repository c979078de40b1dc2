import { type Database, openDatabase, type SqlValue } from '../sqlite/database.ts';
import { openLongReads } from '../sqlite/long-reads.ts';
import type { Edge, Graph, GraphScope, Hit, IndexedDocument, Passage, Ranking } from './graph.ts';
import { DROP_LEFTOVERS, IN_LIST, makeTables, putProjections, removeDocuments } from './sqlite-tables.ts';

/** A piece of SQL, followed by the values of its parameters. */
type Clause = [sql: string, ...values: string[]];

const phrase = (term: string): string => `"${term.replaceAll('"', '""')}"`;
const blobOf = (vector: readonly number[]): Uint8Array => new Uint8Array(Float32Array.from(vector).buffer);

function inScope(scope: GraphScope, table: string): Clause {
  if (scope === 'everyone') return ['1'];
  if (!scope.departmentIds.length) return [`${table}.ownerId = ?`, scope.ownerId];
  const sql = `(${table}.ownerId = ? OR ${table}.departmentId ${IN_LIST})`;
  return [sql, scope.ownerId, JSON.stringify(scope.departmentIds)];
}

function ranked({ scope, among }: Ranking): Clause {
  const [sql, ...values] = inScope(scope, 'd');
  return among ? [`${sql} AND d.callCode ${IN_LIST}`, ...values, JSON.stringify(among)] : [sql, ...values];
}

const nodeJson = (table: string): string =>
  `json_object('label', coalesce(${table}.label, ${table}.id), ${['id', 'kind', 'callCode', 'ownerId', 'departmentId'].map((key) => `'${key}', ${table}.${key}`)})`;

function edgesOf(db: Database, scope: GraphScope, nodeId: string, limit: number): [rowId: number, edge: Edge][] {
  const [fromInScope, ...fromValues] = inScope(scope, 'a');
  const [toInScope, ...toValues] = inScope(scope, 'b');
  const [stated, ...statedValues] =
    scope !== 'everyone' && !scope.departmentIds.length
      ? ['owner = (SELECT key FROM owners WHERE id = ?)', scope.ownerId]
      : ['1'];
  const at = (end: string): string => `
    SELECT e.rowid AS rowId, json_object('from', ${nodeJson('a')}, 'to', ${nodeJson('b')}, 'type', type, 'comment', comment) AS edge
    FROM edges e CROSS JOIN nodes a ON a.key = source CROSS JOIN nodes b ON b.key = target
    WHERE ${end} = (SELECT key FROM nodes WHERE id = ?) AND ${stated} AND (a.ownerId IS NULL OR ${fromInScope}) AND (b.ownerId IS NULL OR ${toInScope})`;
  const values = [nodeId, ...statedValues, ...fromValues, ...toValues];
  const sql = `${at('source')} UNION ALL ${at('target')} LIMIT ?`;
  const rows = db.all<{ rowId: number; edge: string }>(sql, ...values, ...values, limit);
  return rows.map(({ rowId, edge }) => [rowId, JSON.parse(edge)]);
}

/** Edges in a table, words in FTS5, and exact vector search by sqlite-vec. CROSS JOIN fixes the order of a join. */
export function openSqliteGraph(file: string): Graph {
  const db = openDatabase(file, { durable: false });
  makeTables(db);
  const longReads = openLongReads(db, file);
  const search = <Row>(sql: string, values: SqlValue[], extension?: string): Promise<Row[]> =>
    longReads.all('passages', { sql, values, extension });
  const wordsToDocuments =
    'words CROSS JOIN passages p ON p.id = words.rowid CROSS JOIN documents d ON d.id = p.document';

  return {
    put: async (projections) => db.transaction(() => putProjections(db, projections)),
    remove: async (callCodes) => db.transaction(() => removeDocuments(db, callCodes)),
    async scrub() {
      db.transaction(() => db.exec(DROP_LEFTOVERS));
      db.scrub();
    },
    async holdings({ after, limit }) {
      const count = (table: string): string => `(SELECT count(*) FROM ${table} WHERE document = d.id) AS ${table}`;
      const sql = `SELECT callCode, stamp, ${count('edges')}, ${count('passages')}
        FROM documents d WHERE callCode > ? ORDER BY callCode LIMIT ?`;
      return db.all<IndexedDocument>(sql, after, limit);
    },
    edgesAt: async (scope, nodeIds, { limit }) => [
      ...new Map(nodeIds.flatMap((id) => edgesOf(db, scope, id, limit))).values(),
    ],
    async containing(scope, terms) {
      if (!terms.length) return [];
      const [visible, ...values] = inScope(scope, 'd');
      const holders = 'SELECT document FROM words CROSS JOIN passages p ON p.id = words.rowid WHERE words MATCH ?';
      const sql = `SELECT callCode FROM (${terms.map(() => holders).join(' INTERSECT ')})
        CROSS JOIN documents d ON d.id = document WHERE ${visible} GROUP BY d.id`;
      return (await search<{ callCode: string }>(sql, [...terms.map(phrase), ...values])).map(
        ({ callCode }) => callCode,
      );
    },
    async matching(terms, ranking) {
      if (!terms.length) return [];
      const [wanted, ...values] = ranked(ranking);
      const sql = `SELECT callCode, text, -bm25(words) AS score FROM ${wordsToDocuments}
        WHERE words MATCH ? AND ${wanted} ORDER BY score DESC LIMIT ?`;
      return search<Hit>(sql, [terms.map(phrase).join(' OR '), ...values, ranking.limit]);
    },
    async unembedded(model, limit) {
      const beside = (side: string): string => `SELECT name AS id, text FROM passages WHERE model ${side} ?`;
      return db.all<Passage>(`${beside('<')} UNION ALL ${beside('>')} LIMIT ?`, model, model, limit);
    },
    putVectors: async (model, vectors) =>
      db.transaction(() => {
        for (const { id, vector } of vectors) {
          db.run('UPDATE passages SET model = ? WHERE name = ?', model, id);
          db.run('INSERT OR REPLACE INTO vectors SELECT id, ? FROM passages WHERE name = ?', blobOf(vector), id);
        }
      }),
    async nearest(model, vector, ranking) {
      const { getLoadablePath } = await import('sqlite-vec');
      const [wanted, ...values] = ranked(ranking);
      const sql = `SELECT callCode, text, 1 - vec_distance_cosine(vector, ?) AS score
        FROM documents d CROSS JOIN passages p ON p.document = d.id CROSS JOIN vectors ON passage = p.id
        WHERE +model = ? AND ${wanted} ORDER BY score DESC LIMIT ?`;
      return search<Hit>(sql, [blobOf(vector), model, ...values, ranking.limit], getLoadablePath());
    },
    ping: async () => void db.all('SELECT 1'),
    async close() {
      longReads.close();
      db.close();
    },
  };
}
