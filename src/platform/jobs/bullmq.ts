import { Worker as BullWorker, type Job, Queue } from 'bullmq';
import type { Redis } from 'ioredis';
import { createKeyedMutex } from '../../lib/async.ts';
import { now } from '../../lib/dates.ts';
import { messageOf } from '../../lib/errors.ts';
import type { Log } from '../log.ts';
import type { RedisConnection } from '../redis/connection.ts';
import { serviceDown } from '../servers.ts';
import { backOffMs, DEFAULT_ATTEMPTS, type Jobs, MAX_FAILED_LISTED, type Worker } from './jobs.ts';

/** The jobs of a worker that died go to another after about this long. */
const LOCK_MS = 15_000;
const UNLIMITED = 2 ** 30;

// The worker, not whoever adds a job, knows when to give up.
const defaultJobOptions = {
  attempts: UNLIMITED,
  backoff: { type: 'custom' },
  removeOnComplete: true,
  removeOnFail: true,
};

// BullMQ takes no id that is a number or holds a colon.
const jobIdOf = (key: string): string => `key-${Buffer.from(key).toString('base64url')}`;

const NOTE_WISH = `
  redis.call('SADD', KEYS[1], ARGV[1])
  redis.call('HDEL', KEYS[2], ARGV[2])
  redis.call('HDEL', KEYS[4], ARGV[2])
  redis.call('ZADD', KEYS[3], 'LT', ARGV[3], ARGV[2])
  return redis.call('ZSCORE', KEYS[3], ARGV[2])`;

/**
 * A key is a job's id, so BullMQ holds it once, runs it in one place, and ignores it when it is added again.
 * What that would lose is kept beside the queue: `wanted` holds the earliest time that each key was asked for since
 * its last run began, and `gave-up` and `gave-up-at` the error and the time of each key that ran out of attempts.
 */
export function openBullJobs({ client, prefix, patientClient }: RedisConnection, log: Log): Jobs {
  const names = `${prefix}:queues`;
  const wanted = (queue: string): string => `${prefix}:wanted:${queue}`;
  const gaveUp = (queue: string): string => `${prefix}:gave-up:${queue}`;
  const gaveUpAt = (queue: string): string => `${prefix}:gave-up-at:${queue}`;
  const complain = (queue: string) => (err: unknown) => log.debug({ err, queue }, 'Could not reach the queue');
  const queues = new Map<string, Queue<string>>();
  const workers = new Set<BullWorker<string>>();
  let workersClient: Redis | undefined;

  function queueOf(name: string): Queue<string> {
    const known = queues.get(name);
    if (known) return known;
    const options = { prefix, defaultJobOptions, skipVersionCheck: true, skipWaitingForReady: true };
    const streams = { events: { maxLen: 100 } };
    const queue = new Queue<string>(encodeURIComponent(name), { connection: client, streams, ...options });
    queues.set(name, queue.on('error', complain(name)));
    return queue;
  }

  async function enqueue(queue: string, key: string, due: number): Promise<void> {
    await queueOf(queue).add('run', key, { jobId: jobIdOf(key), delay: Math.max(0, due - Date.now()) });
  }

  async function bringForward(queue: string, key: string, due: number): Promise<void> {
    if ((await queueOf(queue).getJobState(jobIdOf(key))) !== 'delayed') return;
    const job = await queueOf(queue).getJob(jobIdOf(key));
    // This fails only when the job has just left its delay by itself.
    if (job?.attemptsMade === 0) await job.changeDelay(Math.max(0, due - Date.now())).catch(complain(queue));
  }

  async function add(queue: string, key: string, due: number): Promise<void> {
    const keys = [names, gaveUp(queue), wanted(queue), gaveUpAt(queue)];
    const earliest = Number(await client.eval(NOTE_WISH, keys.length, ...keys, queue, key, due));
    await enqueue(queue, key, earliest);
    if (earliest === due) await bringForward(queue, key, due);
  }

  function work({ queue, concurrency, attempts = DEFAULT_ATTEMPTS, run }: Worker): () => Promise<void> {
    // An emptied Redis forgets which keys are running. This process, at least, does not.
    const withLock = createKeyedMutex();

    async function runJob({ data: key, attemptsMade }: Job<string>): Promise<void> {
      const isLast = attemptsMade + 1 >= attempts;
      await client.zrem(wanted(queue), key);
      try {
        await withLock(key, () => run(key, { isLast }));
      } catch (err) {
        log.warn({ err, queue, key, runs: attemptsMade + 1 }, 'A job failed');
        if (!isLast) throw err;
        await client.hset(gaveUpAt(queue), key, now());
        await client.hset(gaveUp(queue), key, messageOf(err));
      }
    }

    async function runAgainIfWanted(key: string): Promise<void> {
      const due = await client.zscore(wanted(queue), key);
      if (due !== null) await add(queue, key, Number(due));
    }

    workersClient ??= patientClient();
    const worker = new BullWorker<string>(encodeURIComponent(queue), runJob, {
      connection: workersClient,
      prefix,
      concurrency,
      lockDuration: LOCK_MS,
      lockRenewTime: LOCK_MS / 3,
      stalledInterval: LOCK_MS / 5,
      maxStalledCount: UNLIMITED,
      runRetryDelay: 1000,
      skipVersionCheck: true,
      settings: { backoffStrategy: backOffMs },
    });
    worker.on('error', complain(queue)).on('completed', ({ data }) => runAgainIfWanted(data).catch(complain(queue)));
    workers.add(worker);
    return () => worker.close(client.status !== 'ready');
  }

  async function ask<Result>(request: () => Promise<Result>): Promise<Result> {
    try {
      return await request();
    } catch (error) {
      throw client.status === 'ready' ? error : serviceDown('Redis');
    }
  }

  const ofEachQueue = <Result>(read: (queue: string) => Promise<Result>): Promise<Result[]> =>
    ask(async () => Promise.all((await client.smembers(names)).sort().map(read)));

  return {
    work,
    add: (queue, key, { delayMs = 0 } = {}) => ask(() => add(queue, key, Math.round(Date.now() + delayMs))),
    async counts() {
      const all = await ofEachQueue(async (queue) => ({
        queue,
        waiting: await queueOf(queue).getJobCountByTypes('wait', 'delayed'),
        running: await queueOf(queue).getActiveCount(),
        failed: await client.hlen(gaveUp(queue)),
      }));
      return all.filter(({ waiting, running, failed }) => waiting + running + failed > 0);
    },
    async failed() {
      const all = await ofEachQueue(async (queue) =>
        Object.entries(await client.hgetall(gaveUp(queue))).map(([key, error]) => ({ queue, key, error })),
      );
      return all.flat().slice(0, MAX_FAILED_LISTED);
    },
    async failureTimes() {
      const all = await ofEachQueue(async (queue) => {
        const times = await client.hgetall(gaveUpAt(queue));
        return (await client.hkeys(gaveUp(queue))).map((key) => ({ queue, key, at: times[key] ?? '' }));
      });
      return all.flat();
    },
    async forgetFailure(queue, key) {
      for (const hash of [gaveUp(queue), gaveUpAt(queue)]) await ask(() => client.hdel(hash, key));
    },
    ping: async () => void (await ask(() => client.ping())),
    async close() {
      for (const worker of workers) worker.close(true).catch(complain(worker.name));
    },
  };
}
