import { MEGABYTE } from '../lib/limits.ts';

/** What one run may use. */
export const RUN_LIMITS = {
  steps: 2500,
  stateBytes: MEGABYTE,
  /** Records that one step reads or changes. */
  records: 1000,
  codeCpuMs: 2000,
  codeMemoryBytes: 64 * MEGABYTE,
} as const;

/** A conversation waits this long for a run. One that takes longer tells its result in a notification. */
export const PATIENCE_MS = 30_000;
