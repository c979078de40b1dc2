import { newId } from '../lib/ids.ts';
import { defineEvent } from '../platform/events/events.ts';
import type { Platform } from '../platform/platform.ts';

/** The room of everyone who has the web app or a socket open. */
export const ON_THE_WEB = 'web';

const HEARTBEAT_MS = 10_000;
const SILENCE_MS = 3 * HEARTBEAT_MS;

type Seat = [room: string, personId: string];

const seatChanged = defineEvent<{ process: string; seat: Seat; taken: boolean }>('presence.seat');
const rosterRead = defineEvent<{ process: string; seats: Seat[] }>('presence.roster');
const rollCalled = defineEvent<null>('presence.roll-call');

/** Who is connected, in any process. Each process tells the others; one that falls silent takes its people with it. */
export interface Presence {
  /** Returns the function that leaves. */
  enter(room: string, personId: string): () => void;
  members(room: string): string[];
  /** Hears of a person's first arrival in a room and their last departure. */
  onChange(listener: (room: string, personId: string, present: boolean) => void): void;
  close(): void;
}

export function createPresence({ events }: Pick<Platform, 'events'>): Presence {
  const self = newId();
  const ownConnections = new Map<string, number>();
  const processes = new Map<string, { seats: Set<string>; heardAt: number }>();
  const listeners: Parameters<Presence['onChange']>[0][] = [];
  const seatOf = (key: string): Seat => JSON.parse(key);
  const isTaken = (key: string): boolean => [...processes.values()].some(({ seats }) => seats.has(key));

  function setSeat(process: string, key: string, taken: boolean): void {
    const wasTaken = isTaken(key);
    const seats = processes.get(process)?.seats ?? new Set();
    processes.set(process, { seats, heardAt: Date.now() });
    if (taken) seats.add(key);
    else seats.delete(key);
    if (isTaken(key) !== wasTaken) for (const listener of listeners) listener(...seatOf(key), taken);
  }

  function setRoster(process: string, keys: Set<string>): void {
    for (const key of new Set([...(processes.get(process)?.seats ?? []), ...keys]))
      setSeat(process, key, keys.has(key));
    if (!keys.size) processes.delete(process);
  }

  function readRoster(): void {
    if (ownConnections.size)
      events.publish(rosterRead, { process: self, seats: [...ownConnections.keys()].map(seatOf) });
  }

  function count(seat: Seat, step: 1 | -1): void {
    const key = JSON.stringify(seat);
    const connections = (ownConnections.get(key) ?? 0) + step;
    if (connections > 0) ownConnections.set(key, connections);
    else ownConnections.delete(key);
    if (connections === Math.max(step, 0)) events.publish(seatChanged, { process: self, seat, taken: step > 0 });
  }

  events.subscribe(seatChanged, ({ process, seat, taken }) => setSeat(process, JSON.stringify(seat), taken));
  events.subscribe(rosterRead, ({ process, seats }) =>
    setRoster(process, new Set(seats.map((seat) => JSON.stringify(seat)))),
  );
  events.subscribe(rollCalled, readRoster);
  events.publish(rollCalled, null);
  const heartbeat = setInterval(() => {
    readRoster();
    for (const [process, { heardAt }] of processes)
      if (heardAt < Date.now() - SILENCE_MS) setRoster(process, new Set());
  }, HEARTBEAT_MS).unref();

  return {
    enter(room, personId) {
      count([room, personId], 1);
      return () => count([room, personId], -1);
    },
    members(room) {
      const seats = [...processes.values()].flatMap((process) => [...process.seats].map(seatOf));
      return [...new Set(seats.filter(([seatRoom]) => seatRoom === room).map(([, personId]) => personId))];
    },
    onChange: (listener) => void listeners.push(listener),
    close() {
      clearInterval(heartbeat);
      if (ownConnections.size) events.publish(rosterRead, { process: self, seats: [] });
    },
  };
}
