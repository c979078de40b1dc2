import { createKeyedMutex } from '../../src/lib/async.ts';
import { defineEvent, type Events } from '../../src/platform/events/events.ts';
import { frameOf } from './protocol.ts';

export interface Member {
  socketId: string;
  personId?: string;
  send(frame: Buffer): void;
}

export interface Whisper {
  channel: string;
  event: string;
  data: unknown;
  socketId: string;
  userId?: string;
}

const whispered = defineEvent<Whisper>('socket.whisper');

/** This process's sockets, by channel. */
export interface Rooms {
  join(channel: string, member: Member): () => void;
  has(channel: string): boolean;
  /** Encodes the frame once for all of the channel's sockets here. */
  broadcast(channel: string, event: string, data: unknown, exceptPersonId?: string): void;
  /** For news that must first be read from the store: later news and whispers on the channel wait for it. */
  inOrder(channel: string, tell: () => Promise<void>): Promise<void>;
  /** Reaches the channel's other sockets in every process. */
  whisper(whisper: Whisper): void;
}

export function createRooms(events: Events): Rooms {
  const rooms = new Map<string, Set<Member>>();
  const inOrder = createKeyedMutex();
  events.subscribe(whispered, ({ channel, event, data, socketId, userId }) =>
    inOrder(channel, async () => {
      const frame = frameOf(event, data ?? {}, { channel, user_id: userId });
      for (const member of rooms.get(channel) ?? []) if (member.socketId !== socketId) member.send(frame);
    }),
  );

  return {
    inOrder,
    join(channel, member) {
      const members = rooms.get(channel) ?? new Set();
      rooms.set(channel, members.add(member));
      return () => {
        if (members.delete(member) && !members.size) rooms.delete(channel);
      };
    },
    has: (channel) => rooms.has(channel),
    broadcast(channel, event, data, exceptPersonId) {
      const members = rooms.get(channel);
      if (!members) return;
      const frame = frameOf(event, data, { channel });
      for (const member of members) if (!exceptPersonId || member.personId !== exceptPersonId) member.send(frame);
    },
    whisper: (whisper) => events.publish(whispered, whisper),
  };
}
