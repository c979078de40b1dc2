import { setTimeout as sleep } from 'node:timers/promises';
import { newId } from '../../lib/ids.ts';
import type { Log } from '../log.ts';
import type { Database } from '../sqlite/database.ts';
import { createListeners, type Events } from './events.ts';

const RELAY_MS = 50;
const KEEP_MS = 60_000;

/** Delivers in process at once, and relays batches through a table to other processes on the same data. */
export function openSqliteEvents(db: Database, log: Log): Events {
  db.exec(`CREATE TABLE IF NOT EXISTS events (
    id INTEGER PRIMARY KEY AUTOINCREMENT, at INTEGER NOT NULL, sender TEXT NOT NULL, batch TEXT NOT NULL)`);
  const local = createListeners(log);
  const sender = newId();
  let outgoing: [string, unknown][] = [];
  let seen = db.all<{ id: number | null }>('SELECT max(id) AS id FROM events')[0]?.id ?? 0;

  function send(): void {
    if (!outgoing.length) return;
    const batch = JSON.stringify(outgoing);
    outgoing = [];
    db.run('INSERT INTO events (at, sender, batch) VALUES (?, ?, ?)', Date.now(), sender, batch);
    db.run(
      'DELETE FROM events WHERE id < (SELECT id FROM events WHERE at > ? ORDER BY id LIMIT 1)',
      Date.now() - KEEP_MS,
    );
  }

  function receive(): void {
    const sql = "SELECT id, iif(sender = ?, '[]', batch) AS batch FROM events WHERE id > ? ORDER BY id";
    for (const { id, batch } of db.all<{ id: number; batch: string }>(sql, sender, seen)) {
      seen = id;
      for (const [name, payload] of JSON.parse(batch) as typeof outgoing) local.publish<unknown>(name, payload);
    }
  }

  function relay(): void {
    try {
      send();
      receive();
    } catch (err) {
      log.warn({ err }, 'Could not relay events');
    }
  }

  const timer = setInterval(relay, RELAY_MS).unref();
  return {
    subscribe: local.subscribe,
    publish(name, payload) {
      outgoing.push([name, payload]);
      local.publish(name, payload);
    },
    async scrub() {
      relay();
      const relayedAt = Date.now();
      // Other processes get their turn to read first.
      await sleep(4 * RELAY_MS);
      db.run('DELETE FROM events WHERE at <= ?', relayedAt);
      db.scrub();
    },
    async close() {
      clearInterval(timer);
      relay();
    },
  };
}
