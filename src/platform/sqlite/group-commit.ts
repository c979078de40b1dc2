import type { Database } from './database.ts';

interface Waiting {
  write(): unknown;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

export interface GroupCommit {
  /** Resolves once the write is on disk. It may be rolled back and run again, so it must only run statements. */
  commit<T>(write: () => T): Promise<T>;
  flush(): void;
}

/** The writes of one turn of the event loop share a transaction, and so one sync to disk. */
export function groupCommits(db: Database): GroupCommit {
  const waiting: Waiting[] = [];

  /** A statement with triggers keeps a copy of each page that it changes, which would else spill into a file. */
  function writeAll(group: Waiting[]): unknown[] {
    db.exec('PRAGMA temp_store = MEMORY');
    try {
      return db.transaction(() => group.map(({ write }) => write()));
    } finally {
      db.exec('PRAGMA temp_store = DEFAULT');
    }
  }

  function commitTogether(group: Waiting[]): void {
    try {
      const results = writeAll(group);
      for (const [position, { resolve }] of group.entries()) resolve(results[position]);
    } catch (error) {
      // One write's fault must not fail the others.
      if (group.length > 1) for (const one of group) commitTogether([one]);
      else group[0]?.reject(error);
    }
  }

  function flush(): void {
    if (waiting.length) commitTogether(waiting.splice(0));
  }

  return {
    flush,
    commit: <T>(write: () => T) =>
      new Promise<T>((resolve, reject) => {
        if (waiting.push({ write, resolve, reject }) === 1) setImmediate(flush);
      }),
  };
}
