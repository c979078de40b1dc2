import { hostname } from 'node:os';
import { messageOf } from '../../lib/errors.ts';
import { isAlive } from '../../lib/processes.ts';
import type { Log } from '../log.ts';
import type { Database } from '../sqlite/database.ts';
import {
  backOffMs,
  DEFAULT_ATTEMPTS,
  type FailedJob,
  type Jobs,
  MAX_FAILED_LISTED,
  type QueueCounts,
  type Worker,
} from './jobs.ts';

const LEASE_MS = 30_000;
const POLL_MS = 200;

// `again` is when a job that was added while it ran is due once more.
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS jobs (
    queue TEXT NOT NULL, key TEXT NOT NULL, state TEXT NOT NULL, due INTEGER NOT NULL, again INTEGER,
    runs INTEGER NOT NULL DEFAULT 0, host TEXT, pid INTEGER, error TEXT, PRIMARY KEY (queue, key));
  CREATE INDEX IF NOT EXISTS jobs_due ON jobs (queue, state, due)`;

// The WHERE spares the write when the job is due soon enough already.
const ADD = `
  INSERT INTO jobs (queue, key, state, due) VALUES (?, ?, 'waiting', ?) ON CONFLICT DO UPDATE SET
    again = iif(state = 'running', min(coalesce(again, excluded.due), excluded.due), NULL),
    due = CASE WHEN state = 'failed' THEN excluded.due WHEN runs = 0 THEN min(due, excluded.due) ELSE due END,
    runs = iif(state = 'failed', 0, runs),
    state = iif(state = 'failed', 'waiting', state)
  WHERE state = 'failed' OR coalesce(iif(state = 'running', again, due) > excluded.due, 1)`;

// While a job runs, `due` is the end of its lease. The plus spares SQLite from planning anew for each limit.
const DUE =
  "SELECT rowid FROM jobs WHERE queue = ? AND state IN ('waiting', 'running') AND due <= ? ORDER BY due LIMIT ? + 0";
const CLAIM = `
  UPDATE jobs SET state = 'running', due = ?, again = NULL, runs = runs + 1, host = ?, pid = ?
  WHERE rowid IN (${DUE}) RETURNING key, runs`;
const MINE = "queue = ? AND key = ? AND state = 'running' AND host = ? AND pid = ?";
const RUN_AGAIN = `UPDATE jobs SET state = 'waiting', due = again, again = NULL, runs = 0 WHERE ${MINE} AND again NOT NULL`;

/** A leased table. Adding wakes this process's workers at once; other processes notice at their next poll. */
export function openSqliteJobs(db: Database, log: Log): Jobs {
  db.exec(SCHEMA);
  const me = [hostname(), process.pid] as const;
  const wakers = new Set<{ queue: string; wake(): void }>();
  releaseLeasesOfTheDead(db);

  function work(worker: Worker): () => Promise<void> {
    const { queue, concurrency, attempts = DEFAULT_ATTEMPTS } = worker;
    const running = new Map<string, Promise<void>>();
    const guarded = (step: () => void) => (): void => {
      try {
        step();
      } catch (err) {
        log.warn({ err, queue }, 'Could not reach the job table');
      }
    };

    async function run(key: string, runs: number): Promise<void> {
      const mine = [queue, key, ...me];
      const isLast = runs >= attempts;
      try {
        await worker.run(key, { isLast });
        if (!db.run(`DELETE FROM jobs WHERE ${MINE} AND again IS NULL`, ...mine)) db.run(RUN_AGAIN, ...mine);
      } catch (err) {
        log.warn({ err, queue, key, runs }, 'A job failed');
        const outcome = [isLast ? 'failed' : 'waiting', Date.now() + backOffMs(runs), messageOf(err)];
        guarded(() => {
          if (isLast && db.run(RUN_AGAIN, ...mine)) return;
          db.run(`UPDATE jobs SET state = ?, due = ?, error = ? WHERE ${MINE}`, ...outcome, ...mine);
        })();
      }
    }

    const claim = guarded(() => {
      const free = concurrency - running.size;
      // Looking first keeps an idle poll from taking the write lock.
      if (!wakers.has(waker) || free <= 0 || !db.all(DUE, queue, Date.now(), 1).length) return;
      const claimed = db.all<{ key: string; runs: number }>(
        CLAIM,
        Date.now() + LEASE_MS,
        ...me,
        queue,
        Date.now(),
        free,
      );
      for (const { key, runs } of claimed.filter((job) => !running.has(job.key))) {
        const done = run(key, runs).finally(() => {
          running.delete(key);
          wake();
        });
        running.set(key, done);
      }
    });
    const renew = guarded(() => {
      for (const key of running.keys())
        db.run(`UPDATE jobs SET due = ? WHERE ${MINE}`, Date.now() + LEASE_MS, queue, key, ...me);
    });

    let isWaking = false;
    function wake(): void {
      if (isWaking) return;
      isWaking = true;
      setImmediate(() => {
        isWaking = false;
        claim();
      });
    }
    const waker = { queue, wake };
    wakers.add(waker);
    wake();
    const timers = [setInterval(claim, POLL_MS), setInterval(renew, LEASE_MS / 6)];
    return async () => {
      wakers.delete(waker);
      await Promise.all(running.values());
      timers.forEach(clearInterval);
    };
  }

  return {
    work,
    async add(queue, key, { delayMs = 0 } = {}) {
      db.run(ADD, queue, key, Date.now() + delayMs);
      for (const waker of wakers) if (waker.queue === queue && !delayMs) waker.wake();
    },
    counts: async () =>
      db.all<QueueCounts>(`SELECT queue, sum(state = 'waiting') AS waiting, sum(state = 'running') AS running,
        sum(state = 'failed') AS failed FROM jobs GROUP BY queue`),
    failed: async () =>
      db.all<FailedJob>("SELECT queue, key, error FROM jobs WHERE state = 'failed' LIMIT ?", MAX_FAILED_LISTED),
    failureTimes: async () =>
      db
        .all<{ queue: string; key: string; due: number }>("SELECT queue, key, due FROM jobs WHERE state = 'failed'")
        .map(({ due, ...job }) => ({ ...job, at: new Date(due).toISOString() })),
    forgetFailure: async (queue, key) =>
      void db.run("DELETE FROM jobs WHERE queue = ? AND key = ? AND state = 'failed'", queue, key),
    ping: async () => void db.all('SELECT 1'),
    close: async () => wakers.clear(),
  };
}

/** After a crash, the restart need not wait for the old process's leases to run out. */
function releaseLeasesOfTheDead(db: Database): void {
  const held = "state = 'running' AND host = ?";
  for (const { pid } of db.all<{ pid: number }>(`SELECT DISTINCT pid FROM jobs WHERE ${held}`, hostname())) {
    if (!isAlive(pid)) db.run(`UPDATE jobs SET due = 0 WHERE ${held} AND pid = ?`, hostname(), pid);
  }
}
