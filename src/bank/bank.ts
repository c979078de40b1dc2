import type { ErasureStep } from '../erasure/traces.ts';
import type { Viewer } from '../people/person.ts';
import type { EventName } from '../platform/events/events.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { BankAccount } from './account.ts';
import { type BankAccounts, createBankAccounts } from './accounts.ts';
import { askHolder } from './asking.ts';
import { createDeciding, type Deciding } from './deciding.ts';
import type { BankDependencies } from './dependencies.ts';
import { createStatementImports, type StatementImports } from './imports/imports.ts';
import type { BankLine } from './line.ts';
import { type BankLookup, createBankLookup } from './lookup.ts';
import { holdingMatches } from './matching/holding.ts';
import { documentsNear } from './matching/nearby.ts';
import type { PayableSource } from './matching/payable.ts';
import { createReconciling, type Reconciling } from './matching/reconciling.ts';
import { type BankRepository, createBankRepository } from './repository.ts';
import { type BankRules, createBankRules } from './rules.ts';
import { createStatementReader, type StatementReader } from './statements/reader.ts';
import { forgetInBank } from './upkeep.ts';
import { type LineView, lineViewsOf, type ShareView } from './view.ts';

export interface Bank
  extends BankLookup,
    BankAccounts,
    Deciding,
    Pick<Reconciling, 'isInUse' | 'catchUp' | 'matchAgain'> {
  repository: BankRepository;
  reader: StatementReader;
  statements: StatementImports;
  rules: BankRules;
  /** Without the documents that the viewer may not see. */
  viewsOf(viewer: Viewer, lines: BankLine[]): Promise<LineView[]>;
  documentsNear(viewer: Viewer, lineId: string, sought?: string): Promise<ShareView[]>;
  /** Asks its holder again for the receipts that are missing. Returns how many those are. */
  remind(account: BankAccount, cause: string): Promise<number>;
  /** Lets lines pay a feature's records. Call it once, when the feature is built, with the event of their changes. */
  offer(source: PayableSource, changed: EventName<unknown>): void;
  forget: ErasureStep;
  tasks: Task[];
  close(): void;
}

export function createBank(dependencies: BankDependencies): Bank {
  const repository = createBankRepository(dependencies);
  const sources: PayableSource[] = [];
  const stored = { ...dependencies, repository, sources };
  const [lookup, reconciling, reader] = [
    createBankLookup(repository),
    createReconciling(stored),
    createStatementReader(),
  ];
  const parts = { ...stored, lookup, reconciling, reader };
  const statements = createStatementImports(parts);
  const { isInUse, catchUp, matchAgain } = reconciling;
  dependencies.documents.guards.add(holdingMatches(parts));
  return {
    ...{ repository, reader, statements, isInUse, catchUp, matchAgain },
    ...lookup,
    ...createBankAccounts({ ...parts, visibleAccounts: lookup.accounts }),
    ...createDeciding(parts),
    rules: createBankRules(parts),
    viewsOf: (viewer, lines) => lineViewsOf(parts, viewer, lines),
    documentsNear: async (viewer, id, sought) => documentsNear(parts, viewer, await lookup.line(viewer, id), sought),
    remind: (account, cause) => askHolder(parts, account, cause),
    offer(source, changed) {
      sources.push(source);
      dependencies.events.subscribe(changed, () => reconciling.lookFor(source));
    },
    forget: forgetInBank(parts),
    tasks: [statements.task, reconciling.task],
    close() {
      reconciling.close();
      reader.close();
    },
  };
}
