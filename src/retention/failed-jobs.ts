import type { Jobs } from '../platform/jobs/jobs.ts';
import { isInRange, type RetentionRule } from './rule.ts';

/** A job only points at a record, so work that is still unfinished is queued again all the same. */
export const failedJobRule = (jobs: Jobs): RetentionRule => ({
  kind: 'jobs',
  async *expired(range) {
    for (const { queue, key, at } of await jobs.failureTimes()) {
      if (isInRange(at, range)) yield { count: 1, remove: () => jobs.forgetFailure(queue, key) };
    }
  },
});
