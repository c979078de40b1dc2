// The baseline of chat.bench.ts: one durable SQLite insert per request.
import { join } from 'node:path';
import { serve } from '@hono/node-server';
import { DatabaseSync } from '@photostructure/sqlite';
import { Hono } from 'hono';

const db = new DatabaseSync(join(process.env.ARSIP_DATA ?? '.', 'bare.db'));
db.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; CREATE TABLE messages (body TEXT)');
// Also keeps the database from being collected while its statement is in use.
process.on('exit', () => db.close());
const insert = db.prepare('INSERT INTO messages VALUES (?)');
const app = new Hono().post('*', async (c) =>
  c.json({ id: Number(insert.run(JSON.stringify(await c.req.json())).lastInsertRowid) }),
);
serve({ fetch: app.fetch, port: 0, hostname: '127.0.0.1' }, ({ port }) => console.log(`http://127.0.0.1:${port}`));
