import type { RedisConnection } from '../redis/connection.ts';
import { type Limiter, windowEnd } from './limiter.ts';

/** While Redis is down nothing is counted: a limit must not be what keeps people from filing. */
export function openRedisLimiter({ client, prefix }: RedisConnection): Limiter {
  return {
    async count(key, windowMs, amount = 1) {
      const counter = `${prefix}:count:${windowEnd(windowMs)}:${key}`;
      const counting = client.multi().incrbyfloat(counter, amount).pexpire(counter, windowMs).exec();
      const replies = await counting.catch(() => null);
      return Number(replies?.[0]?.[1] ?? amount);
    },
  };
}
