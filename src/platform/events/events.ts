/** The events port: live fan-out to every process. What must not be missed is read again from the store. */
import type { Log } from '../log.ts';

/** An event's name, carrying the type of its JSON payload. */
export type EventName<Payload> = string & { readonly payload?: Payload };

export const defineEvent = <Payload>(name: string): EventName<Payload> => name;

export interface Events {
  /** Call it after the write that it tells of. It never fails, since that write stands either way. */
  publish<Payload>(name: EventName<Payload>, payload: NoInfer<Payload>): void;
  /** Returns the function that unsubscribes. */
  subscribe<Payload>(name: EventName<Payload>, listener: (payload: Payload) => unknown): () => void;
  /** Sends what is still on its way to other processes. */
  /** Leaves nothing on disk of the events so far. Only an adapter that stores them has it. */
  scrub?(): Promise<void>;
  close(): Promise<void>;
}

/** The in-process half of every adapter. A listener that throws harms no other. */
export function createListeners(log: Log): Pick<Events, 'publish' | 'subscribe'> {
  const listeners = new Map<string, Set<(payload: never) => unknown>>();
  return {
    publish(name, payload) {
      const complain = (err: unknown): void => log.warn({ err, event: name }, 'A listener failed');
      for (const listener of listeners.get(name) ?? []) {
        try {
          const result = listener(payload as never);
          if (result instanceof Promise) result.catch(complain);
        } catch (error) {
          complain(error);
        }
      }
    },
    subscribe(name, listener) {
      const named = listeners.get(name) ?? new Set();
      listeners.set(name, named.add(listener));
      return () => void named.delete(listener);
    },
  };
}
