import { ArsipError } from '../../lib/errors.ts';
import { createPool } from '../../lib/pool.ts';
import { isObject, type State } from '../state.ts';

export interface Script {
  code: string;
  /** As JSON. */
  state: string;
}

interface Sandbox {
  run(code: string, state: State): Promise<State>;
  close(): void;
}

/** The worker stops code by its CPU time. This is for a worker that no longer answers at all. */
const UNANSWERED_MS = 20_000;

export function createSandbox(): Sandbox {
  const worker = new URL('sandbox-worker', import.meta.url);
  const pool = createPool<Script, string>({ worker, size: 2, timeoutMs: UNANSWERED_MS });
  return {
    close: pool.close,
    async run(code, state) {
      const changed: unknown = JSON.parse(await pool.run({ code, state: JSON.stringify(state) }));
      if (isObject(changed)) return changed;
      throw ArsipError.of('invalid', 'workflow.code_failed');
    },
  };
}
