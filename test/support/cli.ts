import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../src/lib/modules.ts';

type Env = Record<string, string>;

// The npm scripts build first, and the build starts quicker. A bare `vitest` runs the source.
export const ARSIP = process.env.npm_lifecycle_event?.match(/^(test|bench)/)
  ? [packagePath('dist/cli/main.js')]
  : ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href, packagePath('cli/main.ts')];

/** Starts `arsip` with these settings alone: neither the machine's variables nor a `.env` reach it. */
export function spawnCli(args: string[], env: Env = {}, program = ARSIP) {
  const child = spawn(process.execPath, [...program, ...args], {
    cwd: tmpdir(),
    env: { PATH: process.env.PATH, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (chunk) => {
      output[name] += chunk;
    });
  }
  const exited = once(child, 'close').then(([code]) => code as number | null);
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };
  return { child, output, exited, stop };
}

export async function runCli(args: string[], env: Env = {}, input = '') {
  const { child, output, exited } = spawnCli(args, env);
  child.stdin.end(input);
  return { code: await exited, ...output };
}

/** `arsip serve` as a process of its own, on a free port unless `env` names one. */
export async function spawnServer(env: Env, program = ARSIP) {
  const server = spawnCli(['serve'], { PORT: '0', ...env }, program);
  const url = await new Promise<string>((resolve, reject) => {
    server.child.stdout.on('data', () => {
      const address = /https?:\/\/[^/\s]+(?=[/\s])/.exec(server.output.stdout);
      if (address) resolve(address[0]);
    });
    server.exited.then(() => reject(new Error(`The server stopped: ${server.output.stderr}`)));
  });
  return { ...server, url };
}
