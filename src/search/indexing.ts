import { setImmediate, setTimeout as sleep } from 'node:timers/promises';
import { type DocumentRecord, linksOf } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { follow } from '../documents/follow.ts';
import type { ErasureStep } from '../erasure/traces.ts';
import type { Departments } from '../people/departments.ts';
import type { People } from '../people/people.ts';
import type { IndexedDocument, Projection } from '../platform/graph/graph.ts';
import type { Task } from '../platform/jobs/tasks.ts';
import type { Platform } from '../platform/platform.ts';
import { inBatches } from '../platform/store/records.ts';
import type { Catalog } from '../topics/catalog.ts';
import { projectionOf } from './projection.ts';

const BATCH_SIZE = 200;
const CATCH_UP_MS = 10_000;

export interface IndexDifference {
  callCode: string;
  /** The graph lacks the document, holds another state of it, or holds one that the store lacks. */
  problem: 'missing' | 'stale' | 'stray';
}

export interface Indexing {
  /** Waits a little for the graph to hold what has been filed. False when it is still behind, or down. */
  catchUp(): Promise<boolean>;
  /** Where graph and store disagree. A document that merely waits its turn is no difference. */
  differences(): AsyncIterable<IndexDifference>;
  /** Projects every document afresh and returns their number. Searches go on meanwhile, and vectors are kept. */
  rebuild(onProgress?: (done: number) => void): Promise<number>;
  forget: ErasureStep;
}

const agrees = (holding: IndexedDocument | undefined, { stamp, edges, passages }: Projection): boolean =>
  holding?.stamp === stamp && holding.edges === edges.length && holding.passages === passages.length;

export function createIndexing(
  parts: Pick<Platform, 'store' | 'graph' | 'jobs' | 'log'> & {
    documents: Documents;
    people: People;
    departments: Departments;
    catalog: Catalog;
  },
  onProjected: () => Promise<void>,
): Indexing & { tasks: Task[] } {
  const { graph, log, people, departments, catalog } = parts;
  const { repository, vendors } = parts.documents;
  // Holds a record while a rebuild is under way.
  const rebuilds = parts.store.collection<{ id: string }>({ name: 'rebuilds' });
  const load = (callCodes: string[]): Promise<DocumentRecord[]> =>
    repository.records.find({ where: { id: { in: callCodes } } });
  const everyDocument = (): AsyncIterable<DocumentRecord[]> => inBatches(repository.records, { limit: BATCH_SIZE });

  async function project(batch: DocumentRecord[]): Promise<Projection[]> {
    const linked = await load(batch.flatMap((document) => linksOf(document).map(({ to }) => to)));
    const topics = catalog.topics.map(({ code, name }) => ({ id: code, name: name.en }));
    const named = [...(await people.list()), ...(await departments.list()), ...topics];
    const texts = await repository.textsOf(batch);
    const shared = {
      resolveVendor: await vendors.resolver(),
      targets: new Map(linked.map((target) => [target.id, target])),
      names: new Map(named.map(({ id, name }) => [id, name])),
    };
    return batch.map((document) => projectionOf(document, { ...shared, text: texts.get(document.textId) ?? '' }));
  }

  /** Another process may put a newer state between this one's read and its put, so it looks again afterwards. */
  async function put(batch: DocumentRecord[]): Promise<void> {
    await graph.put(await project(batch));
    const stateOf = ({ versions, links }: DocumentRecord): string => JSON.stringify([versions.length, links]);
    const states = new Map(batch.map((document) => [document.id, stateOf(document)]));
    const overtaken = (await load([...states.keys()])).filter((fresh) => stateOf(fresh) !== states.get(fresh.id));
    await (overtaken.length ? put(overtaken) : onProjected());
  }

  async function* holdings(): AsyncGenerator<IndexedDocument[]> {
    for (let after = ''; ; ) {
      const page = await graph.holdings({ after, limit: BATCH_SIZE });
      if (!page.length) return;
      yield page;
      after = page.at(-1)?.callCode ?? after;
    }
  }

  async function holdingOf(callCode: string): Promise<IndexedDocument | undefined> {
    const neighbours = await graph.holdings({ after: callCode.slice(0, -1), limit: BATCH_SIZE });
    return neighbours.find((holding) => holding.callCode === callCode);
  }

  async function* differences(): AsyncGenerator<IndexDifference> {
    const held = new Map<string, IndexedDocument>();
    for await (const page of holdings()) {
      for (const holding of page) held.set(holding.callCode, holding);
    }
    for await (const batch of everyDocument()) {
      const settled = batch.filter(({ unseen }) => unseen.search === null);
      for (const projection of await project(settled)) {
        const { callCode } = projection;
        if (agrees(held.get(callCode), projection)) continue;
        // It may have been projected since the holdings were read.
        const holding = await holdingOf(callCode);
        if (!agrees(holding, projection)) yield { callCode, problem: holding ? 'stale' : 'missing' };
      }
      for (const { id } of batch) held.delete(id);
    }
    for (const callCode of held.keys()) yield { callCode, problem: 'stray' };
  }

  async function rebuild(onProgress?: (done: number) => void): Promise<number> {
    await rebuilds.putMany([{ id: 'graph' }]);
    let done = 0;
    for await (const batch of everyDocument()) {
      await put(batch);
      done += batch.length;
      onProgress?.(done);
      await setImmediate();
    }
    for await (const page of holdings()) {
      const stored = new Set((await load(page.map(({ callCode }) => callCode))).map(({ id }) => id));
      const strays = page.map(({ callCode }) => callCode).filter((callCode) => !stored.has(callCode));
      if (strays.length) await graph.remove(strays);
    }
    await rebuilds.remove({ id: 'graph' });
    return done;
  }

  let isChecked = false;
  /** A rebuild was cut short, or this graph has never seen what an earlier one was given. */
  async function needsRebuild(): Promise<boolean> {
    if (isChecked) return false;
    const [first] = await repository.records.find({ orderBy: 'order', limit: 1 });
    const isLost = first?.unseen.search === null && !(await holdingOf(first.id));
    isChecked = !isLost && !(await rebuilds.get('graph'));
    return !isChecked;
  }

  const following = follow(repository, 'search', put);
  const refilling: Task = {
    queue: 'rebuild-graph',
    concurrency: 1,
    unfinished: async () => (isChecked ? [] : ['all']),
    run: async () => void ((await needsRebuild()) && (await rebuild())),
  };

  return {
    differences,
    async forget({ document }) {
      await following.catchUp();
      await put(await load([document.id]));
      await graph.scrub();
    },
    rebuild,
    tasks: [following, refilling],
    async catchUp() {
      const patience = new AbortController();
      const done = following.catchUp().then(async () => !(await rebuilds.get('graph')));
      try {
        return await Promise.race([done, sleep(CATCH_UP_MS, false, { signal: patience.signal, ref: false })]);
      } catch (err) {
        log.warn({ err }, 'Could not bring the graph up to date');
        return false;
      } finally {
        patience.abort();
      }
    },
  };
}
