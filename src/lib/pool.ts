import { type ChildProcess, fork } from 'node:child_process';
import { createRequire } from 'node:module';
import { constants, getPriority, setPriority } from 'node:os';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ArsipError, type ErrorKind, reasonOf } from './errors.ts';
import type { Phrase } from './localizer.ts';
import { MODULE_ENDING, RUNS_FROM_SOURCE } from './modules.ts';

type Answer<Output, Progress> =
  { progress: Progress } | { output: Output } | { failure: { message: Phrase; kind?: ErrorKind; code?: string } };

export interface PoolOptions {
  /** The module that calls `serveInPool`, without its ending. */
  worker: URL;
  size: number;
  timeoutMs: number;
  idleMs?: number;
  nodeFlags?: string[];
}

export interface Pool<Input, Output, Progress = never> {
  run(input: Input, onProgress?: (progress: Progress) => void): Promise<Output>;
  close(): void;
}

/**
 * Warm child processes for CPU-heavy work. Processes rather than threads: a crash in native code takes only the one
 * piece of work with it, and their low priority lets the chat go first.
 */
export function createPool<Input, Output, Progress = never>(options: PoolOptions): Pool<Input, Output, Progress> {
  const { worker, size, timeoutMs, idleMs = 5 * 60_000, nodeFlags = [] } = options;
  const children = new Set<ChildProcess>();
  const idle = new Map<ChildProcess, NodeJS.Timeout>();
  const waiting: (() => void)[] = [];
  let busy = 0;
  let closed = false;

  function retire(child: ChildProcess): void {
    clearTimeout(idle.get(child));
    idle.delete(child);
    children.delete(child);
    child.kill('SIGKILL');
  }

  function spawn(): ChildProcess {
    const child = fork(fileURLToPath(worker) + MODULE_ENDING, {
      execArgv: [...nodeFlags, ...(RUNS_FROM_SOURCE ? ['--import', packageUrl('tsx')] : [])],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    children.add(child);
    return child.on('exit', () => retire(child)).on('error', () => retire(child));
  }

  function take(): ChildProcess {
    const child = [...idle.keys()].pop() ?? spawn();
    clearTimeout(idle.get(child));
    idle.delete(child);
    return child;
  }

  function ask(child: ChildProcess, input: Input, onProgress?: (progress: Progress) => void): Promise<Output> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        reject(ArsipError.of('tooLarge', 'work.too_slow', { seconds: timeoutMs / 1000 }));
        retire(child);
      }, timeoutMs);
      const onClose = (): void => {
        clearTimeout(timer);
        reject(new Error('The worker process stopped before it answered.'));
      };
      const onMessage = (answer: Answer<Output, Progress>): void => {
        if ('progress' in answer) return void onProgress?.(answer.progress);
        clearTimeout(timer);
        child.off('message', onMessage).off('close', onClose);
        idle.set(child, setTimeout(() => retire(child), idleMs).unref());
        if ('output' in answer) return void resolve(answer.output);
        const { kind, code, message } = answer.failure;
        reject(kind && code ? new ArsipError(kind, code, message) : new Error(message.en));
      };
      child.on('message', onMessage).once('close', onClose).send({ input });
    });
  }

  return {
    async run(input, onProgress) {
      if (busy < size) busy++;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        if (closed) throw new Error('The pool is closed.');
        return await ask(take(), input, onProgress);
      } finally {
        const next = waiting.shift();
        if (next) next();
        else busy--;
      }
    },
    close() {
      closed = true;
      for (const child of children) retire(child);
    },
  };
}

/** The worker's side of a pool. */
export function serveInPool<Input, Output, Progress = never>(
  handle: (input: Input, report: (progress: Progress) => void) => Promise<Output>,
): void {
  const answer = (message: Answer<Output, Progress>): void => void process.send?.(message);
  setPriority(Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL));
  // Ctrl+C reaches the whole process group; the parent decides when its workers stop.
  process.on('SIGINT', () => {});
  process.on('disconnect', () => process.exit());
  process.on('message', async ({ input }: { input: Input }) => {
    try {
      answer({ output: await handle(input, (progress) => answer({ progress })) });
    } catch (error) {
      const known = error instanceof ArsipError ? { kind: error.kind, code: error.code } : {};
      answer({ failure: { message: reasonOf(error), ...known } });
    }
  });
}

function packageUrl(name: string): string {
  return pathToFileURL(createRequire(import.meta.url).resolve(name)).href;
}
