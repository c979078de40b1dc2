import { isOutage, isRefusal } from '../../lib/errors.ts';

export interface RetryPolicy {
  /** The job has no attempt after this one. */
  isLast: boolean;
  /** The work is never given up because a store or a service is down: it goes on when that is back. */
  outlastsOutage?: boolean;
}

/** True when a job should throw this error and be run again. False when it should record the failure and end. */
export function shouldRetry(error: unknown, { isLast, outlastsOutage = false }: RetryPolicy): boolean {
  return !isRefusal(error) && (!isLast || (outlastsOutage && isOutage(error)));
}
