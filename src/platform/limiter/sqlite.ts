import type { Database } from '../sqlite/database.ts';
import { type Limiter, windowEnd } from './limiter.ts';

const COUNT =
  'INSERT INTO counts VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET count = count + excluded.count RETURNING count';

export function openSqliteLimiter(db: Database): Limiter {
  db.exec(
    'CREATE TABLE IF NOT EXISTS counts (ends INTEGER, key TEXT, count INTEGER, PRIMARY KEY (ends, key)) WITHOUT ROWID',
  );
  return {
    async count(key, windowMs, amount = 1) {
      const count = db.all<{ count: number }>(COUNT, windowEnd(windowMs), key, amount)[0]?.count ?? amount;
      if (count === amount) db.run('DELETE FROM counts WHERE ends < ?', Date.now());
      return count;
    },
  };
}
