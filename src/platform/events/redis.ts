import { newId } from '../../lib/ids.ts';
import type { Log } from '../log.ts';
import type { RedisConnection } from '../redis/connection.ts';
import { createListeners, type Events } from './events.ts';

type Batch = [name: string, payload: unknown][];

/** Delivers in process at once, and publishes each tick's events to the other processes as one message. */
export async function openRedisEvents({ client, prefix, patientClient }: RedisConnection, log: Log): Promise<Events> {
  // Unlike keys, channels are shared by all the databases of a Redis server.
  const channel = `${prefix}:events:${client.options.db}`;
  const local = createListeners(log);
  const sender = newId();
  let outgoing: Batch = [];

  async function send(): Promise<void> {
    if (!outgoing.length) return;
    const batch = outgoing;
    outgoing = [];
    try {
      await client.publish(channel, sender + JSON.stringify(batch));
    } catch (err) {
      log.debug({ err }, 'Could not relay events');
    }
  }

  function receive(message: string): void {
    if (message.startsWith(sender)) return;
    try {
      for (const [name, payload] of JSON.parse(message.slice(sender.length)) as Batch) {
        local.publish<unknown>(name, payload);
      }
    } catch (err) {
      log.warn({ err, channel }, 'Something other than Arsip publishes on its channel');
    }
  }

  await patientClient()
    .on('message', (_channel, message) => receive(message))
    .subscribe(channel);
  return {
    subscribe: local.subscribe,
    publish(name, payload) {
      if (outgoing.push([name, payload]) === 1) setImmediate(send);
      local.publish(name, payload);
    },
    close: send,
  };
}
