/** Kinds of work that people keep sending while the server crashes, each with what must exist afterwards. */
import { expect } from 'vitest';
import { csvOf, type Entry, importInto, linesIn } from '../support/bank.ts';
import { formOf } from '../support/client.ts';
import { samplePhoto } from '../support/samples.ts';
import { attempt, everyPage, insist } from './requests.ts';

export interface Work {
  /** Runs before the first crash. */
  prepare?(client): Promise<unknown>;
  /** Sends piece number `n`, from 1. */
  send(client, n: number): Promise<unknown>;
  /** How much of it waits somewhere other than in a queue of jobs. */
  waiting?(app): Promise<number>;
  /** Throws unless the `count` pieces that were sent exist as they must. */
  check(client, count: number): Promise<void>;
}

/** Where imports and workflows write. Every record gets a new id, so one that is written twice shows. */
export const SCHEMA_NAMES = ['imported', 'ordered', 'triggered'];
export const SCHEMA = 'primary_key: _id\nfields: { _id: { type: string }, tag: { type: string } }';

/** Three steps of a commit, so that a crash can fall between two. */
const ROWS_PER_IMPORT = 2100;
const oneTo = (count: number) => Array.from({ length: count }, (_, at) => at + 1);

const documentsOf = async (client) => (await everyPage(client, '/api/documents', 'documents')).reverse();

const tagsIn = async (client, schema: string) =>
  (await everyPage(client, `/api/records/${schema}`, 'records')).map(({ tag }) => tag).sort();

async function addWorkflow(client, name: string, steps: Record<string, object>) {
  const definition = Object.entries(steps).map(([type, data]) => ({ id: type, type, data }));
  return insist(() => client.post('/api/workflows', { name, definition }));
}

const tell = (client, id: string, message: string) => insist(() => client.post('/api/chat-ingest', { id, message }));

export const messages = (): Work => ({
  send: (client, n) => tell(client, `m${n}`, `paid $${n} to Shell for gas`),
  async check(client, count) {
    const filed = (await documentsOf(client)).map(({ callCode, total }) =>
      [callCode.split('-').at(-1), total].map(Number),
    );
    expect(filed).toEqual(oneTo(count).map((n) => [n, n]));
  },
});

export function photos(): Work {
  const sent: Buffer[] = [];
  return {
    async send(client, n) {
      const bytes = await samplePhoto({ number: `${7000 + n}`, total: `${n}.00` });
      sent.push(bytes);
      await insist(() => client.post('/api/chat-ingest', formOf({ id: `p${n}`, file: { name: 'photo.png', bytes } })));
    },
    async check(client) {
      const documents = await documentsOf(client);
      const kept = await Promise.all(documents.map(({ callCode }) => client.get(`/api/documents/${callCode}/file`)));
      expect(kept.map(({ bytes }) => sent.findIndex((photo) => photo.equals(bytes)))).toEqual([...sent.keys()]);
    },
  };
}

/** Each correction also sets off a workflow. */
export const corrections = (): Work => ({
  prepare: (client) =>
    addWorkflow(client, 'Triggered', {
      trigger: { on: 'document.changed' },
      db_access: { table: 'triggered', operation: 'insert', insertData: { tag: 'state.document.total' } },
    }),
  send: (client, n) => tell(client, `c${n}`, n === 1 ? 'paid $1 to Texaco for gas' : `change the total to $${n}`),
  async check(client, count) {
    const { documents } = (await client.get('/api/documents?vendor=Texaco')).body;
    const [, ...corrected] = oneTo(count).map((n) => `${n}.00`);
    expect(documents).toMatchObject([{ revision: corrected.length, total: `${count}.00` }]);
    expect(await tagsIn(client, 'triggered')).toEqual(corrected.sort());
  },
});

/** Written in chat and through the API by turns. */
export function comments(): Work {
  let path = '';
  return {
    async prepare(client) {
      await tell(client, 'subject', 'paid $5 to Sample Bistro for lunch');
      await expect.poll(() => documentsOf(client), { timeout: 30_000 }).toHaveLength(1);
      path = `/api/documents/${(await documentsOf(client))[0].callCode}/comments`;
    },
    send: (client, n) =>
      n % 2
        ? tell(client, `t${n}`, `comment on 0001: ${n}`)
        : insist(() => client.post(path, { id: `t${n}`, text: `${n}` })),
    async check(client, count) {
      const texts = (await everyPage(client, path, 'comments')).map(({ text }) => Number(text));
      expect(texts.sort((a, b) => a - b)).toEqual(oneTo(count));
    },
  };
}

export function imports(): Work {
  const tagsOf = (n: number) => oneTo(ROWS_PER_IMPORT).map((row) => `${n}-${row}`);
  return {
    async send(client, n) {
      const bytes = ['_id,tag', ...tagsOf(n).map((tag) => `${tag},${tag}`)].join('\n');
      const form = () => formOf({ schema_name: 'imported', file: { name: 'sample.csv', bytes } });
      const { importId } = await insist(() => client.post('/api/etl/upload', form()));
      expect(await insist(() => client.get(`/api/etl/buffer-progress/${importId}`))).toContain('Completed');
      await insist(() => client.post(`/api/etl/commit/${importId}`, { convert_id: true, upsert: false }));
    },
    async check(client, count) {
      expect(await tagsIn(client, 'imported')).toEqual(oneTo(count).flatMap(tagsOf).sort());
    },
  };
}

/** Each statement overlaps the one before, and the first lines have receipts. */
export function statements(): Work {
  const receipts: string[] = [];
  const entryOf = (n: number): Entry => ['2024-03-04', `-${n}.37`, `SAMPLE DEPOT ${n}`];
  return {
    async prepare(client) {
      for (const n of oneTo(20)) {
        const fields = { vendor: 'Sample Depot', total: `${n}.37`, date: '2024-03-03', paidWith: 'office' };
        receipts.push((await client.file(fields)).callCode);
      }
    },
    send: (client, n) =>
      insist(() => importInto(client, 'Sample', csvOf([entryOf(n), entryOf(n + 1)]), { moneyOut: 'negative' })),
    async check(client, count) {
      const lines = (await linesIn(client, 'Sample')).map(({ amount, callCodes }) => [amount, callCodes[0]]);
      expect(lines).toEqual(oneTo(count + 1).map((n) => [`-${n}.37`, receipts[n - 1]]));
    },
  };
}

/** A run has no id from its sender, so it is never sent again: one whose answer was lost exists once or not at all. */
export function workflowRuns(): Work {
  const acknowledged: string[] = [];
  let workflow: { id: string };
  return {
    async prepare(client) {
      workflow = await addWorkflow(client, 'Ordered', {
        trigger: { inputs: ['n'] },
        custom_code: { code: 'state.tag = String(state.n)' },
        db_access: { table: 'ordered', operation: 'insert', insertData: { tag: 'state.tag' } },
        notify: { title: 'Written', message: '{{tag}}' },
      });
    },
    async send(client, n) {
      if (await attempt(client.post(`/api/workflows/${workflow.id}/run`, { n }))) acknowledged.push(String(n));
    },
    async check(client) {
      expect((await client.get('/api/workflow-runs?status=failed')).body.runs).toEqual([]);
      const tags = await tagsIn(client, 'ordered');
      expect(acknowledged).not.toEqual([]);
      expect(tags).toEqual([...new Set([...acknowledged, ...tags])].sort());
      const notices = await everyPage(client, '/api/notifications', 'notifications');
      expect(notices.flatMap(({ title, message }) => (title === 'Written' ? message : [])).sort()).toEqual(tags);
    },
  };
}
