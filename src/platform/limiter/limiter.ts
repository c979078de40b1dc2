/** Counts in fixed windows, across every process. */
export interface Limiter {
  /** Adds `amount` (1 by default; 0 only looks) to the key's count in the current window and returns the count. */
  count(key: string, windowMs: number, amount?: number): Promise<number>;
}

export const windowEnd = (windowMs: number): number => (Math.floor(Date.now() / windowMs) + 1) * windowMs;
