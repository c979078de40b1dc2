import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { newId } from '../../../src/lib/ids.ts';
import { runTasks } from '../../../src/platform/jobs/tasks.ts';
import { openTwice } from '../../support/platforms.ts';

const [here, there] = await openTwice();
const HOUR = { delayMs: 3_600_000 };

/** A queue of its own. `runs` lists the keys as they start. */
function newQueue() {
  const queue = `sample:${newId()}`;
  const runs = [];
  const counts = async () => (await here.jobs.counts()).find((counted) => counted.queue === queue);
  return {
    queue,
    runs,
    counts,
    add: (key, options?) => here.jobs.add(queue, key, options),
    work(handle = (_key, _attempt) => {}, { on = there, concurrency = 4, attempts = undefined } = {}) {
      const run = async (key, attempt) => {
        runs.push(key);
        await handle(key, attempt);
      };
      const stop = on.jobs.work({ queue, concurrency, attempts, run });
      onTestFinished(stop);
      return stop;
    },
    async settlesWith(expected) {
      await expect.poll(() => runs).toEqual(expected);
      await expect.poll(counts).toBeUndefined();
      expect(runs).toEqual(expected);
    },
  };
}

function newGate() {
  let open: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

function fail() {
  throw new Error('Sample failure');
}

test('any text is a key, and a key that is added many times while it waits runs once', async () => {
  const { add, work, runs, counts } = newQueue();
  const keys = ['0', '123', 'a:b', 'web:user:chat', '', 'kopi ☕'];
  for (const key of [...keys, ...keys]) await add(key);
  expect(await counts()).toMatchObject({ waiting: keys.length, running: 0, failed: 0 });
  work();
  await expect.poll(counts).toBeUndefined();
  expect(runs.sort()).toEqual(keys.sort());
});

test('a key that is added while it runs runs once more, afterwards', async () => {
  const { add, work, runs, counts, settlesWith } = newQueue();
  const gate = newGate();
  for (const on of [here, there]) work((key) => key === 'a' && gate.opened, { on });
  await add('a');
  await expect.poll(() => runs).toEqual(['a']);
  for (const key of ['a', 'a', 'b']) await add(key);
  await expect.poll(() => runs).toEqual(['a', 'b']);
  await expect.poll(counts).toMatchObject({ running: 1 });
  gate.open();
  await settlesWith(['a', 'b', 'a']);
});

test('under a storm of adds from two processes, no key overlaps itself and no add goes unanswered', async () => {
  const { queue, work } = newQueue();
  const [asked, seen, busy, overlaps] = [{}, {}, new Set(), []];
  async function handle(key) {
    if (busy.has(key)) overlaps.push(key);
    busy.add(key);
    seen[key] = asked[key];
    await sleep(2);
    busy.delete(key);
  }
  for (const on of [here, there]) work(handle, { on });
  async function storm(key) {
    for (let round = 1; round <= 30; round++) {
      asked[key] = round;
      await [here, there][round % 2].jobs.add(queue, key);
      await sleep(round % 5);
    }
  }
  await Promise.all([...'abcdef'].map(storm));
  await expect.poll(() => seen).toEqual(asked);
  expect(overlaps).toEqual([]);
});

test('a delayed key waits its time, and an earlier add overtakes it', async () => {
  const { add, work, runs, settlesWith } = newQueue();
  work();
  await add('a', HOUR);
  await add('b', { delayMs: 100 });
  await expect.poll(() => runs).toEqual(['b']);
  await add('a', { delayMs: 50 });
  await settlesWith(['b', 'a']);
});

test('a later add does not put off a key that waits', async () => {
  const { add, work, settlesWith } = newQueue();
  await add('a');
  await add('a', HOUR);
  work();
  await settlesWith(['a']);
});

test('a running key can ask for its own next run, later', async () => {
  const { add, work, runs, counts, settlesWith } = newQueue();
  work((key) => runs.length === 1 && add(key, HOUR));
  await add('a');
  await expect.poll(async () => runs.length && counts()).toMatchObject({ waiting: 1, running: 0 });
  expect(runs).toEqual(['a']);
  await add('a');
  await settlesWith(['a', 'a']);
});

test('no more keys run at once than the concurrency allows', async () => {
  const { add, work, runs, counts } = newQueue();
  const gate = newGate();
  for (const key of 'abcde') await add(key);
  work(() => gate.opened, { concurrency: 2 });
  await expect.poll(counts).toMatchObject({ running: 2, waiting: 3 });
  gate.open();
  await expect.poll(() => runs).toHaveLength(5);
});

test('a failing key backs off, however often it is added', async () => {
  const { add, work, runs } = newQueue();
  const times = [];
  work(() => times.push(Date.now()) === 1 && fail());
  await expect.poll(() => add('a').then(() => runs.length)).toBeGreaterThan(1);
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(450);
});

test('a key that keeps failing is told of its last attempt, is listed, and starts afresh when added', async () => {
  const { queue, add, work, counts } = newQueue();
  const lasts = [];
  work((_key, { isLast }) => lasts.push(isLast) < 3 && fail(), { attempts: 2 });
  await add('a');
  await expect.poll(counts).toMatchObject({ failed: 1, running: 0, waiting: 0 });
  expect(await here.jobs.failed()).toContainEqual({ queue, key: 'a', error: 'Sample failure' });
  await add('a');
  await expect.poll(() => lasts).toEqual([false, true, false]);
  await expect.poll(counts).toBeUndefined();
});

test('a key that is added during its last, failing attempt still runs again', async () => {
  const { add, work, runs, settlesWith } = newQueue();
  work((key) => runs.length === 1 && add(key).then(fail), { attempts: 1 });
  await add('a');
  await settlesWith(['a', 'a']);
});

test('stopping waits for the running key and takes no other', async () => {
  const { add, work, runs, counts } = newQueue();
  const gate = newGate();
  const stop = work(() => gate.opened.then(() => runs.push('done')), { concurrency: 1 });
  await add('a');
  await expect.poll(() => runs).toEqual(['a']);
  const stopped = stop();
  await add('b');
  gate.open();
  await stopped;
  expect(runs).toEqual(['a', 'done']);
  expect(await counts()).toMatchObject({ waiting: 1, running: 0 });
});

test('unfinished work that no job points at is swept up', async () => {
  const unfinished = new Set(['a', 'b']);
  const run = async (key) => void unfinished.delete(key);
  onTestFinished(runTasks(here, [{ queue: 'swept', concurrency: 1, run, unfinished: async () => [...unfinished] }]));
  await expect.poll(() => unfinished.size).toBe(0);
});
