import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const SAMPLE_EVERY_MS = 100;

export interface TimedRun {
  seconds: number;
  /** The most that the process and its workers held together. */
  megabytes: number;
  lines: number;
  lastOutput: string;
}

async function familyMegabytes(pid?: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const processes = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  return processes.reduce(
    (sum, [own, parent, kilobytes = 0]) => (own === pid || parent === pid ? sum + kilobytes / 1024 : sum),
    0,
  );
}

/** Runs a Node program from its start to its exit. */
export async function run(args: string[], env: Record<string, string> = {}): Promise<TimedRun> {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd: tmpdir(), env: { PATH: process.env.PATH, ...env } });
  const result = { seconds: 0, megabytes: 0, lines: 0, lastOutput: '' };
  let errors = '';
  child.stderr.on('data', (chunk: Buffer) => {
    errors += chunk;
  });
  child.stdout.on('data', (chunk: Buffer) => {
    for (let at = chunk.indexOf(10); at >= 0; at = chunk.indexOf(10, at + 1)) result.lines++;
    result.lastOutput = chunk.subarray(-200).toString();
  });
  const closed = once(child, 'close').then(() => {
    result.seconds = (performance.now() - start) / 1000;
  });
  while (!result.seconds) {
    result.megabytes = Math.max(result.megabytes, await familyMegabytes(child.pid));
    await Promise.race([closed, sleep(SAMPLE_EVERY_MS)]);
  }
  if (child.exitCode !== 0) throw new Error(`${args.join(' ')} failed: ${errors.slice(0, 2000)}`);
  return result;
}
