import { Redis, type RedisOptions } from 'ioredis';
import type { Log } from '../log.ts';
import { cannotConnect, installName, PATIENCE_MS } from '../servers.ts';
import type { Settings } from '../settings.ts';

export interface RedisConnection {
  /** While Redis is down its commands fail at once, so that no request waits for it. */
  client: Redis;
  /** The start of every key of this install. */
  prefix: string;
  /** One more connection, for a listener or a worker. Its commands wait for Redis to come back. */
  patientClient(): Redis;
  close(): Promise<void>;
}

const retryStrategy = (attempts: number): number => Math.min(attempts * 100, 1000);

export async function connectRedis(url: string, settings: Settings, log: Log): Promise<RedisConnection> {
  const clients: Redis[] = [];
  let lastError: unknown;
  function open(options: RedisOptions): Redis {
    const opened = new Redis(url, { retryStrategy, connectTimeout: PATIENCE_MS, disconnectTimeout: 0, ...options });
    clients.push(opened);
    return opened.on('error', (error) => {
      lastError = error;
    });
  }
  async function close(): Promise<void> {
    for (const opened of clients.splice(0)) opened.disconnect();
  }

  try {
    const client = open({
      lazyConnect: true,
      enableOfflineQueue: false,
      maxRetriesPerRequest: 0,
      socketTimeout: PATIENCE_MS,
    });
    await client.connect();
    // A database number that the server lacks is only reported, and the connection then uses number 0.
    if (lastError) throw lastError;
    client.on('reconnecting', (delayMs: number) => {
      if (delayMs === retryStrategy(1)) log.warn('Lost Redis. Work is stored and waits until it is back');
    });
    const prefix = installName(settings);
    return { client, prefix, close, patientClient: () => open({ maxRetriesPerRequest: null }) };
  } catch (error) {
    await close();
    throw cannotConnect('Redis', settings, lastError ?? error);
  }
}
