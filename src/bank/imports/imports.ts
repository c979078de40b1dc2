import { createKeyedMutex } from '../../lib/async.ts';
import { ArsipError } from '../../lib/errors.ts';
import { requireRole, type Viewer } from '../../people/person.ts';
import type { Task } from '../../platform/jobs/tasks.ts';
import { findPage, idsWhere, type Page, update } from '../../platform/store/records.ts';
import { refuseClosed } from '../closed.ts';
import type { BankParts } from '../dependencies.ts';
import type { BankLine } from '../line.ts';
import type { Reconciling } from '../matching/reconciling.ts';
import type { StatementReader } from '../statements/reader.ts';
import { ignored } from '../transitions.ts';
import type { StatementImport } from './import.ts';
import { createImporting, type Importing } from './importing.ts';
import { linesOf } from './storing.ts';

export interface StatementImports extends Omit<Importing, 'resume'> {
  get(viewer: Viewer, id: string): Promise<StatementImport>;
  /** The latest first. */
  list(viewer: Viewer, page: { limit: number; cursor?: string }): Promise<Page<StatementImport>>;
  /** All that it lists, the earliest first. */
  linesOf(viewer: Viewer, id: string): Promise<BankLine[]>;
  /** Removes the lines that no other statement lists, with their matches and the expenses filed from them. The file stays. */
  undo(viewer: Viewer, id: string): Promise<{ statement: StatementImport; removed: number }>;
  task: Task;
}

export function createStatementImports(
  parts: BankParts & { reader: StatementReader; reconciling: Reconciling },
): StatementImports {
  const { repository, reconciling } = parts;
  const { statements, lines, accounts } = repository;
  const { receive, advance, resume } = createImporting(parts);
  const withLock = createKeyedMutex();
  const isAlone = ({ statementIds }: BankLine): boolean => statementIds.length === 1;

  async function get(viewer: Viewer, id: string): Promise<StatementImport> {
    requireRole(viewer, 'accountant');
    const statement = await statements.get(id);
    if (statement) return statement;
    throw ArsipError.of('missing', 'bank.unknown_statement');
  }

  /** A wrong answer is the usual reason for an undo, so it is asked again. An account that is left empty goes too. */
  async function unlearn({ id, periods, layout: answers }: StatementImport): Promise<void> {
    for (const accountId of new Set(periods.map((period) => period.accountId))) {
      const isEmpty = !(await lines.count({ accountId }));
      if (isEmpty) await accounts.remove({ id: accountId, holderId: null });
      await update(accounts, accountId, ({ layout }) =>
        isEmpty
          ? { layout: {}, numbers: [], currency: null }
          : { layout: Object.fromEntries(Object.entries(layout).filter(([key]) => !(key in answers))) },
      );
    }
    await update(statements, id, () => ({ status: 'undone' }));
  }

  async function takeOut(statement: StatementImport): Promise<number> {
    const listed = await linesOf(parts, statement);
    const leaving = listed.filter(isAlone);
    await Promise.all(
      listed.map((line) =>
        update(lines, line.id, (current) =>
          isAlone(current)
            ? ignored(current, 'other')
            : { statementIds: current.statementIds.filter((id) => id !== statement.id) },
        ),
      ),
    );
    await reconciling.catchUp();
    for (const { id, payee, decidedBy } of leaving) if (decidedBy) await repository.names.remove({ payee, lineId: id });
    for (const { accountId, from, to } of statement.periods)
      await lines.remove({ accountId, date: { gte: from, lte: to }, statementIds: { has: statement.id } });
    await unlearn(statement);
    repository.announce(listed);
    return leaving.length;
  }

  return {
    get,
    receive,
    advance: (viewer, id, answers) => withLock('imports', () => advance(viewer, id, answers)),
    linesOf: async (viewer, id) => linesOf(parts, await get(viewer, id)),
    list(viewer, page) {
      requireRole(viewer, 'accountant');
      return findPage(statements, { orderBy: 'receivedAt', descending: true, ...page });
    },
    undo: (viewer, id) =>
      withLock('imports', async () => {
        const statement = await get(viewer, id);
        // A late line is no part of what was closed, so a wrong import can still be taken back.
        const guarded = (await linesOf(parts, statement)).filter((line) => isAlone(line) && !line.isLate);
        await refuseClosed(parts, guarded);
        if (statement.status === 'undone') return { statement, removed: 0 };
        await update(statements, id, () => ({ status: 'undoing' }));
        const removed = await takeOut(statement);
        return { statement: await get(viewer, id), removed };
      }),
    task: {
      queue: 'bank-statements',
      concurrency: 1,
      run: (id) =>
        withLock('imports', async () => {
          const statement = await statements.get(id);
          if (statement?.status === 'importing') await resume(statement);
          if (statement?.status === 'undoing') await takeOut(statement);
        }),
      unfinished: () => idsWhere(statements, { status: { in: ['importing', 'undoing'] } }),
    },
  };
}
