import { serveInPool } from '../../lib/pool.ts';
import { looksLikeStatement, readStatement } from './read.ts';
import type { StatementFile, StatementHints } from './statement.ts';

export interface StatementOrder {
  chore: 'read' | 'recognise';
  file: StatementFile;
  hints?: StatementHints;
}

serveInPool<StatementOrder, unknown>(({ chore, file, hints }) =>
  chore === 'read' ? readStatement(file, hints) : looksLikeStatement(file),
);
