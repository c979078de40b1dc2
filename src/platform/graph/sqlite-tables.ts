import type { Database } from '../sqlite/database.ts';
import type { GraphNode, Projection } from './graph.ts';

// An edge repeats the owner of the document that states it, so that a member reaches their own few edges at a busy
// vendor without passing everyone else's. Vectors lie apart from the text, so that a scan of them reads nothing else.
export const TABLES = `
  CREATE TABLE IF NOT EXISTS documents (
    id INTEGER PRIMARY KEY, callCode TEXT NOT NULL UNIQUE, ownerId TEXT NOT NULL, departmentId TEXT NOT NULL, stamp TEXT NOT NULL);
  CREATE INDEX IF NOT EXISTS documents_owner ON documents (ownerId);
  CREATE INDEX IF NOT EXISTS documents_department ON documents (departmentId);
  CREATE TABLE IF NOT EXISTS nodes (
    id TEXT PRIMARY KEY, kind TEXT NOT NULL, label TEXT NOT NULL, callCode TEXT, ownerId TEXT, departmentId TEXT) WITHOUT ROWID;
  CREATE TABLE IF NOT EXISTS edges (
    document INTEGER NOT NULL, ownerId TEXT NOT NULL, source TEXT NOT NULL, target TEXT NOT NULL, type TEXT NOT NULL, comment TEXT);
  CREATE INDEX IF NOT EXISTS edges_document ON edges (document);
  CREATE INDEX IF NOT EXISTS edges_source ON edges (source, ownerId);
  CREATE INDEX IF NOT EXISTS edges_target ON edges (target, ownerId);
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

// The index of words keeps the terms of deleted passages until it is merged.
export const DROP_LEFTOVERS = `
  DELETE FROM nodes WHERE callCode IS NULL AND id NOT IN (SELECT source FROM edges UNION SELECT target FROM edges);
  INSERT INTO words (words) VALUES ('optimize');
`;

export const IN_LIST = 'IN (SELECT value FROM json_each(?))';

export function putProjections(db: Database, projections: readonly Projection[]): void {
  const ends = projections.flatMap(({ edges }) => edges.flatMap(({ from, to }) => [from, to]));
  for (const node of new Map(ends.map((end) => [end.id, end])).values()) putNode(db, node);
  for (const projection of projections) putDocument(db, projection);
}

function putNode(db: Database, { id, kind, label, callCode, ownerId, departmentId }: GraphNode): void {
  db.run('INSERT OR REPLACE INTO nodes VALUES (?, ?, ?, ?, ?, ?)', id, kind, label, callCode, ownerId, departmentId);
}

function putDocument(db: Database, { callCode, ownerId, departmentId, stamp, edges, passages }: Projection): void {
  const upsert = `INSERT INTO documents VALUES (NULL, ?, ?, ?, ?) ON CONFLICT (callCode) DO UPDATE
    SET ownerId = excluded.ownerId, departmentId = excluded.departmentId, stamp = excluded.stamp RETURNING id`;
  const document = db.all<{ id: number }>(upsert, callCode, ownerId, departmentId, stamp)[0]?.id ?? null;

  db.run('DELETE FROM edges WHERE document = ?', document);
  for (const { from, to, type, comment } of edges) {
    db.run('INSERT INTO edges VALUES (?, ?, ?, ?, ?, ?)', document, ownerId, from.id, to.id, type, comment);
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
  const nodes = `IN (SELECT id FROM nodes WHERE callCode ${IN_LIST})`;
  const documents = `IN (SELECT id FROM documents WHERE callCode ${IN_LIST})`;
  db.run(`DELETE FROM edges WHERE source ${nodes} OR target ${nodes} OR document ${documents}`, list, list, list);
  db.run(`DELETE FROM passages WHERE document ${documents}`, list);
  db.run(`DELETE FROM nodes WHERE callCode ${IN_LIST}`, list);
  db.run(`DELETE FROM documents WHERE callCode ${IN_LIST}`, list);
}
