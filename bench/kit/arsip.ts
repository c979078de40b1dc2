import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../../src/lib/modules.ts';

export const ARSIP = packagePath('dist/cli/main.js');

// Every folder and child process is cleaned up by a listener of its own.
process.setMaxListeners(0);

export interface RunningServer {
  url: string;
  child: ChildProcess;
  residentMb(): number;
  stop(): Promise<void>;
}

/** A folder that is removed when the benchmark ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'arsip-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** For data that takes long to make. With `BENCH_DATA` set to a folder, it stays there for the next run. */
export const keptFolder = (name: string): string => join(process.env.BENCH_DATA ?? scratchFolder(), name);

/** Starts a Node program and waits until it prints its address. By default that is the built `arsip serve`. */
export async function startServer(env: Record<string, string>, args = [ARSIP, 'serve']): Promise<RunningServer> {
  const child = spawn(process.execPath, args, {
    cwd: tmpdir(),
    env: { PATH: process.env.PATH, PORT: '0', ARSIP_RATE_LIMIT: 'off', ...env },
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  process.on('exit', () => child.kill('SIGKILL'));
  const url = await new Promise<string>((resolve, reject) => {
    child.once('exit', () => reject(new Error(`${args.join(' ')} stopped before it listened.`)));
    child.stdout.on('data', (chunk: Buffer) => {
      const address = /http:\/\/[^/\s]+/.exec(String(chunk));
      if (address) resolve(address[0]);
    });
  });
  return {
    url,
    child,
    residentMb: () => Number(execFileSync('ps', ['-o', 'rss=', '-p', String(child.pid)])) / 1024,
    async stop() {
      child.kill();
      await once(child, 'exit');
    },
  };
}
