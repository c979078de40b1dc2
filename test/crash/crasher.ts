import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import type { App } from '../../server/app.ts';
import { installName } from '../../src/platform/servers.ts';
import { eraseRedis } from '../services/installs.ts';
import { spawnCli, spawnServer } from '../support/cli.ts';

const crash = fc.record({
  afterMessages: fc.nat(40),
  andMs: fc.nat(200),
  /** When the next start is killed as well: the percentage of a start's time at which it is. */
  startCutAt: fc.oneof({ weight: 4, arbitrary: fc.constant(0) }, fc.integer({ min: 60, max: 100 })),
  /** Mostly, since a dead server's locks would outlast the next lives and leave them nothing to do. */
  emptiesRedis: fc.constantFrom(true, true, true, false),
});

export const seededCrashes = (seed: number, count: number) => fc.sample(fc.noBias(crash), { seed, numRuns: count });

/** A server that can be killed and comes back. `cutShort` counts the kills that fell on work, by queue. */
export async function startCrasher(app: App, env: Record<string, string>) {
  const cutShort: Record<string, number> = {};
  let startMs = 0;
  let log = '';
  async function start() {
    const began = Date.now();
    const started = await spawnServer(env);
    startMs = Date.now() - began;
    return started;
  }
  let server = await start();

  async function crashAndRestart({ startCutAt, emptiesRedis }) {
    await server.stop('SIGKILL');
    log += server.output.stderr;
    const atWork = (await app.jobs.counts()).flatMap(({ queue, running }) => (running ? queue : []));
    for (const name of startCutAt ? [...atWork, 'start'] : atWork) cutShort[name] = (cutShort[name] ?? 0) + 1;
    if (emptiesRedis && env.REDIS_URL) await eraseRedis(env.REDIS_URL, installName(app.settings));
    if (startCutAt) {
      const starting = spawnCli(['serve'], env);
      await sleep((startMs * startCutAt) / 100);
      await starting.stop('SIGKILL');
    }
    server = await start();
  }

  return {
    cutShort,
    crashAndRestart,
    /** The warnings and errors of all its lives. */
    complaints: () =>
      (log + server.output.stderr).split('\n').filter((line) => /"level":"?(warn|error|[456]0)/.test(line)),
    stop: () => server.stop(),
  };
}
