import neo4j, { type Driver, Neo4jError, type Session } from 'neo4j-driver';
import { messageOf } from '../../lib/errors.ts';
import { cannotConnect, installName, PATIENCE_MS, serviceDown } from '../servers.ts';
import type { Settings } from '../settings.ts';

type Values = Record<string, unknown>;

/** Every statement is given `$install`, which each node of this install carries. */
export interface Cypher {
  read<Row>(statement: string, values?: Values): Promise<Row[]>;
  /** Runs the statements as one transaction. */
  write(statements: readonly string[], values: Values): Promise<void>;
  /** Makes a constraint or an index, unless it is there. The definition calls it `$name`. */
  define(name: string, definition: string): Promise<void>;
  session<Result>(use: (session: Session) => Promise<Result>): Promise<Result>;
  ping(): Promise<void>;
  close(): Promise<void>;
}

const READ_LIMIT_MS = 30_000;
const UNREACHABLE = /^(ServiceUnavailable|SessionExpired)$|DatabaseUnavailable/;

// Writers queue at one node. Side by side, they would deadlock on the vendors and people that documents share.
const TAKE_TURN = 'MERGE (install:Install {install: $install}) SET install.writtenAt = timestamp()';

/** The driver alone would wait for minutes on a server that has gone silent. */
function within<Result>(limitMs: number, work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(serviceDown('Neo4j')), limitMs);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export async function connectNeo4j(url: string, settings: Settings): Promise<Cypher> {
  const { NEO4J_USER, NEO4J_PASSWORD } = settings;
  let driver: Driver | undefined;
  try {
    driver = neo4j.driver(url, NEO4J_PASSWORD ? neo4j.auth.basic(NEO4J_USER, NEO4J_PASSWORD) : undefined, {
      disableLosslessIntegers: true,
      telemetryDisabled: true,
      connectionTimeout: PATIENCE_MS,
      connectionAcquisitionTimeout: 3 * PATIENCE_MS,
    });
    const session = driver.session();
    const listed = await session.run('SHOW INDEXES YIELD name');
    await session.close();
    return cypherOn(driver, installName(settings), new Set(listed.records.map((record) => record.get('name'))));
  } catch (error) {
    await driver?.close();
    // The driver puts a page of advice on encryption before the cause.
    throw cannotConnect('Neo4j', settings, messageOf(error).replace(/^.*Caused by: /s, ''));
  }
}

// Nothing here retries: a reader wants its answer now, and a writer is a job that will run again.
function cypherOn(driver: Driver, install: string, defined: Set<string>): Cypher {
  async function open<Result>(mode: 'READ' | 'WRITE', use: (session: Session) => Promise<Result>): Promise<Result> {
    const session = driver.session({ defaultAccessMode: mode, bookmarkManager: driver.executeQueryBookmarkManager });
    try {
      return await use(session);
    } catch (error) {
      throw error instanceof Neo4jError && UNREACHABLE.test(error.code) ? serviceDown('Neo4j') : error;
    } finally {
      await session.close();
    }
  }

  const session: Cypher['session'] = (use) => within(READ_LIMIT_MS, open('READ', use));
  const read: Cypher['read'] = <Row>(statement: string, values?: Values) =>
    session(async (opened) => {
      const { records } = await opened.run(statement, { ...values, install }, { timeout: READ_LIMIT_MS });
      return records.map((record) => record.toObject() as Row);
    });

  return {
    read,
    session,
    write: (statements, values) =>
      open('WRITE', async (opened) => {
        const transaction = await opened.beginTransaction();
        for (const statement of [TAKE_TURN, ...statements]) {
          const used = Object.entries(values).filter(([name]) => statement.includes(`$${name}`));
          await transaction.run(statement, { ...Object.fromEntries(used), install });
        }
        await transaction.commit();
      }),
    async define(name, definition) {
      if (defined.has(name)) return;
      // Processes that start together race to make the same index; the driver retries the loser.
      await open('WRITE', async (opened) => {
        await opened
          .executeWrite((transaction) => transaction.run(`CREATE ${definition}`, { name }))
          .catch(unlessAlreadyThere);
        await opened.run('CALL db.awaitIndexes()');
      });
      defined.add(name);
    },
    ping: async () => void (await within(PATIENCE_MS, read('RETURN 1'))),
    close: () => driver.close(),
  };
}

function unlessAlreadyThere(error: unknown): void {
  if (!(error instanceof Neo4jError && error.code.endsWith('AlreadyExists'))) throw error;
}
