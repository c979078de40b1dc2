import type { PresenceChannel } from 'pusher-js';
import { computed, reactive, watch } from 'vue';
import { api } from '../../kit/api.ts';
import { me } from '../../kit/session.ts';

const WHISPER_EVERY_MS = 2000;
const TYPING_MS = 2 * WHISPER_EVERY_MS;

interface RoomMember {
  id: string;
  info: { name: string };
}

async function connect(channelName: string): Promise<{ channel: PresenceChannel; leave(): void }> {
  const [{ default: Pusher }, { key }] = await Promise.all([import('pusher-js'), api.get('/api/realtime')]);
  const port = Number(location.port) || undefined;
  const pusher = new Pusher(key, {
    cluster: '',
    wsHost: location.hostname,
    wsPort: port,
    wssPort: port,
    forceTLS: location.protocol === 'https:',
    enabledTransports: ['ws'],
    channelAuthorization: {
      customHandler: ({ socketId }, done) =>
        api.post('/broadcasting/auth', { body: { socket_id: socketId, channel_name: channelName } }).then(
          (grant) => done(null, grant),
          (error: Error) => done(error, null),
        ),
    },
  });
  return { channel: pusher.subscribe(channelName) as PresenceChannel, leave: () => pusher.disconnect() };
}

/** Joins a thread's presence channel, as any Echo client could. `onNews` is called when comments may have come. */
export function useRoom(channelName: () => string | undefined, onNews: () => unknown) {
  const others = reactive(new Map<string, string>());
  const typists = reactive(new Map<string, number>());
  let joined: PresenceChannel | undefined;
  let whisperedAt = 0;

  function arrive({ id, info }: RoomMember): void {
    if (id !== me.value?.id) others.set(id, info.name);
  }

  function stopTyping(id: string): void {
    clearTimeout(typists.get(id));
    typists.delete(id);
  }

  function listen(channel: PresenceChannel): void {
    channel.bind('pusher:subscription_succeeded', () => {
      others.clear();
      channel.members.each(arrive);
      onNews();
    });
    channel.bind('pusher:member_added', arrive);
    channel.bind('pusher:member_removed', ({ id }: RoomMember) => others.delete(id));
    // The server names the sender, so nobody can type in another's name.
    channel.bind('client-typing', (_: unknown, { user_id: id = '' }: { user_id?: string } = {}) => {
      stopTyping(id);
      typists.set(
        id,
        window.setTimeout(() => stopTyping(id), TYPING_MS),
      );
    });
    channel.bind('comment.created', ({ authorId }: { authorId: string }) => {
      stopTyping(authorId);
      onNews();
    });
  }

  watch(
    channelName,
    (name, _, onCleanup) => {
      others.clear();
      if (!name) return;
      // Without a socket the thread still works, and follows the notifications.
      const connecting = connect(name).catch(() => null);
      onCleanup(() => connecting.then((connection) => connection?.leave()));
      void connecting.then((connection) => {
        joined = connection?.channel;
        if (joined) listen(joined);
      });
    },
    { immediate: true },
  );

  return {
    here: computed(() => [...others.values()]),
    typing: computed(() => [...typists.keys()].flatMap((id) => others.get(id) ?? [])),
    sayTyping(): void {
      if (!joined?.subscribed || Date.now() - whisperedAt < WHISPER_EVERY_MS) return;
      whisperedAt = Date.now();
      joined.trigger('client-typing', { id: me.value?.id, name: me.value?.name });
    },
  };
}
