import type { Database } from '../sqlite/database.ts';
import type { GraphNode, Projection } from './graph.ts';

// An edge repeats the owner of the document that states it, so that a member reaches their own few edges at a busy
// vendor without passing everyone else's. Vectors lie apart from the text, so that a scan of them reads nothing else.
// Edges name their ends by number, and a label that only repeats its node's id is null: most of this file is those two.
const TABLES = `
  CREATE TABLE IF NOT EXISTS documents (
    id INTEGER PRIMARY KEY, callCode TEXT NOT NULL UNIQUE, ownerId TEXT NOT NULL, departmentId TEXT NOT NULL, stamp TEXT NOT NULL);
  CREATE INDEX IF NOT EXISTS documents_owner ON documents (ownerId);
  CREATE INDEX IF NOT EXISTS documents_department ON documents (departmentId);
  CREATE TABLE IF NOT EXISTS nodes (
    key INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, kind TEXT NOT NULL, label TEXT, callCode TEXT, ownerId TEXT, departmentId TEXT);
  CREATE TABLE IF NOT EXISTS owners (key INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE);
  CREATE TABLE IF NOT EXISTS edges (
    document INTEGER NOT NULL, owner INTEGER NOT NULL, source INTEGER NOT NULL, target INTEGER NOT NULL, type TEXT NOT NULL, comment TEXT);
  CREATE INDEX IF NOT EXISTS edges_document ON edges (document);
  CREATE INDEX IF NOT EXISTS edges_source ON edges (source, owner);
  CREATE INDEX IF NOT EXISTS edges_target ON edges (target, owner);
  CREATE TABLE IF NOT EXISTS passages (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, document INTEGER NOT NULL, model TEXT NOT NULL DEFAULT '', text TEXT NOT NULL);
  CREATE INDEX IF NOT EXISTS passages_document ON passages (document);
  CREATE INDEX IF NOT EXISTS passages_model ON passages (model);
  CREATE TABLE IF NOT EXISTS vectors (passage INTEGER PRIMARY KEY, vector BLOB NOT NULL);
  CREATE VIRTUAL TABLE IF NOT EXISTS words USING fts5(terms, content = '', contentless_delete = 1, tokenize = 'ascii');
  CREATE TRIGGER IF NOT EXISTS passages_gone AFTER DELETE ON passages BEGIN
    DELETE FROM words WHERE rowid = old.id;
    DELETE FROM vectors WHERE passage = old.id;
  END;
`;

// The first release named the ends of an edge by their ids.
const NUMBER_THE_NODES = `
  DROP INDEX edges_document; DROP INDEX edges_source; DROP INDEX edges_target;
  ALTER TABLE nodes RENAME TO named_nodes;
  ALTER TABLE edges RENAME TO named_edges;
  ${TABLES}
  INSERT INTO nodes SELECT NULL, id, kind, nullif(label, id), callCode, ownerId, departmentId FROM named_nodes;
  INSERT INTO owners (id) SELECT DISTINCT ownerId FROM named_edges;
  INSERT INTO edges SELECT document, o.key, a.key, b.key, type, comment FROM named_edges e
    CROSS JOIN owners o ON o.id = e.ownerId CROSS JOIN nodes a ON a.id = source CROSS JOIN nodes b ON b.id = target;
  DROP TABLE named_nodes; DROP TABLE named_edges;
`;

export function makeTables(db: Database): void {
  const isOld = (): boolean => db.all("SELECT 1 FROM pragma_table_info('edges') WHERE name = 'ownerId'").length > 0;
  db.transaction(() => db.exec(isOld() ? NUMBER_THE_NODES : TABLES));
}

// The index of words keeps the terms of deleted passages until it is merged.
export const DROP_LEFTOVERS = `
  DELETE FROM nodes WHERE callCode IS NULL AND key NOT IN (SELECT source FROM edges UNION SELECT target FROM edges);
  INSERT INTO words (words) VALUES ('optimize');
`;

export const IN_LIST = 'IN (SELECT value FROM json_each(?))';

export function putProjections(db: Database, projections: readonly Projection[]): void {
  const ends = projections.flatMap(({ edges }) => edges.flatMap(({ from, to }) => [from, to]));
  const nodes = new Map(ends.map((end) => [end.id, end]));
  const keys = new Map([...nodes].map(([id, node]) => [id, putNode(db, node)]));
  for (const projection of projections) putDocument(db, projection, keys);
}

function keyIn(db: Database, table: 'nodes' | 'owners', id: string): number {
  return db.all<{ key: number }>(`SELECT key FROM ${table} WHERE id = ?`, id)[0]?.key ?? 0;
}

function putNode(db: Database, { id, kind, label, callCode, ownerId, departmentId }: GraphNode): number {
  const upsert = `INSERT INTO nodes VALUES (NULL, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
    SET label = excluded.label, ownerId = excluded.ownerId, departmentId = excluded.departmentId`;
  db.run(upsert, id, kind, label === id ? null : label, callCode, ownerId, departmentId);
  return keyIn(db, 'nodes', id);
}

function putDocument(db: Database, projection: Projection, keys: Map<string, number>): void {
  const { callCode, ownerId, departmentId, stamp, edges, passages } = projection;
  const upsert = `INSERT INTO documents VALUES (NULL, ?, ?, ?, ?) ON CONFLICT (callCode) DO UPDATE
    SET ownerId = excluded.ownerId, departmentId = excluded.departmentId, stamp = excluded.stamp`;
  db.run(upsert, callCode, ownerId, departmentId, stamp);
  const document = db.all<{ id: number }>('SELECT id FROM documents WHERE callCode = ?', callCode)[0]?.id ?? null;
  db.run('INSERT OR IGNORE INTO owners (id) VALUES (?)', ownerId);
  const owner = keyIn(db, 'owners', ownerId);

  db.run('DELETE FROM edges WHERE document = ?', document);
  for (const { from, to, type, comment } of edges) {
    const ends = [from, to].map(({ id }) => keys.get(id) ?? null);
    db.run('INSERT INTO edges VALUES (?, ?, ?, ?, ?, ?)', document, owner, ...ends, type, comment);
  }

  const held = db.all<{ name: string }>('SELECT name FROM passages WHERE document = ?', document);
  const outdated = new Set(held.map(({ name }) => name));
  for (const { id, text, terms } of passages) {
    if (outdated.delete(id)) continue;
    db.run('INSERT INTO passages (name, document, text) VALUES (?, ?, ?)', id, document, text);
    db.run('INSERT INTO words (rowid, terms) VALUES (last_insert_rowid(), ?)', terms.join(' '));
  }
  for (const name of outdated) db.run('DELETE FROM passages WHERE name = ?', name);
}

export function removeDocuments(db: Database, callCodes: readonly string[]): void {
  const list = JSON.stringify(callCodes);
  const nodes = `IN (SELECT key FROM nodes WHERE callCode ${IN_LIST})`;
  const documents = `IN (SELECT id FROM documents WHERE callCode ${IN_LIST})`;
  db.run(`DELETE FROM edges WHERE source ${nodes} OR target ${nodes} OR document ${documents}`, list, list, list);
  db.run(`DELETE FROM passages WHERE document ${documents}`, list);
  db.run(`DELETE FROM nodes WHERE callCode ${IN_LIST}`, list);
  db.run(`DELETE FROM documents WHERE callCode ${IN_LIST}`, list);
}
