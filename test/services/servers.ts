/** Real MongoDB, Neo4j and Redis servers, small, on loopback and on data that goes with them. */
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { newSecret } from '../../src/lib/ids.ts';
import { packagePath } from '../../src/lib/modules.ts';
import { mongodProgram, neo4jClassPath, redisProgram } from './install.ts';

interface Recipe {
  command: [string, ...string[]];
  /** What the server prints once it takes connections. */
  ready: string;
  env: Record<string, string>;
}

export interface Service {
  /** The settings that point Arsip at it. */
  env: Record<string, string>;
  pid(): number | undefined;
  /** Ends it abruptly, as a crash would. */
  stop(): Promise<void>;
  /** Starts it again, on the same port and data. */
  start(): Promise<void>;
  dispose(): Promise<void>;
}

const RECIPES = {
  MONGODB_URL: (folder, port) => ({
    command: [
      mongodProgram(),
      ...['--dbpath', folder, '--port', port, '--bind_ip', '127.0.0.1', '--nounixsocket', '--quiet'],
      ...['--wiredTigerCacheSizeGB', '0.5', '--setParameter', 'diagnosticDataCollectionEnabled=false'],
    ],
    ready: 'Waiting for connections',
    env: { MONGODB_URL: `mongodb://127.0.0.1:${port}/arsip` },
  }),
  NEO4J_URL: (folder, port, password) => ({
    command: [
      'java',
      ...['-Xmx768m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-cp', neo4jClassPath()],
      ...[packagePath('test/services/neo4j/Serve.java'), folder, port, 'arsip', password],
    ],
    ready: 'Neo4j is ready',
    env: { NEO4J_URL: `bolt://127.0.0.1:${port}`, NEO4J_USER: 'arsip', NEO4J_PASSWORD: password },
  }),
  REDIS_URL: (folder, port, password) => ({
    command: [
      redisProgram(),
      ...['--dir', folder, '--port', port, '--bind', '127.0.0.1', '--save', '', '--requirepass', password],
    ],
    ready: 'Ready to accept connections',
    env: { REDIS_URL: `redis://:${password}@127.0.0.1:${port}` },
  }),
} satisfies Record<string, (folder: string, port: string, password: string) => Recipe>;

export type ServiceSetting = keyof typeof RECIPES;
export const SERVICE_SETTINGS = Object.keys(RECIPES) as ServiceSetting[];

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function launch({ command: [program, ...args], ready }: Recipe): Promise<ChildProcess> {
  const child = spawn(program, args);
  const kill = (): boolean => child.kill('SIGKILL');
  process.once('exit', kill);
  child.once('exit', () => process.off('exit', kill));
  return new Promise((resolve, reject) => {
    let lastOutput = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        lastOutput = lastOutput.slice(-4000) + chunk;
        if (lastOutput.includes(ready)) resolve(child);
      });
    }
    child.once('error', reject).once('close', () => reject(new Error(`${program} stopped:\n${lastOutput}`)));
  });
}

export const startService = (setting: ServiceSetting): Promise<Service> =>
  startServer(async (folder) => RECIPES[setting](folder, String(await freePort()), `sample${newSecret()}`));

export async function startServer(recipeFor: (folder: string) => Promise<Recipe>): Promise<Service> {
  const folder = await mkdtemp(join(tmpdir(), 'arsip-service-'));
  const recipe = await recipeFor(folder);
  let child = await launch(recipe);
  async function stop(): Promise<void> {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }
  return {
    env: recipe.env,
    pid: () => child.pid,
    stop,
    async start() {
      child = await launch(recipe);
    },
    async dispose() {
      await stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}

/** Starts those of the three that `given` has no address for, and returns the settings of all three. */
export async function startMissingServices(given: NodeJS.ProcessEnv = {}): Promise<Pick<Service, 'env' | 'dispose'>> {
  const started = await Promise.all(SERVICE_SETTINGS.filter((setting) => !given[setting]).map(startService));
  const kept = Object.entries(given).filter(([name, value]) => value && /^(MONGODB|NEO4J|REDIS)_/.test(name));
  return {
    env: Object.assign(Object.fromEntries(kept), ...started.map(({ env }) => env)),
    dispose: async () => void (await Promise.all(started.map((service) => service.dispose()))),
  };
}
