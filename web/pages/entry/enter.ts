import { shallowReactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { Person } from '../../../src/people/person.ts';
import { api, messageOf } from '../../kit/api.ts';
import { me } from '../../kit/session.ts';

interface Entrance {
  busy: boolean;
  error: string;
  enter(fields?: object): Promise<void>;
}

/** Spends the secret after the link's `#` at `path`, and goes on to the chat. */
export function useEntrance(path: string): Entrance {
  const route = useRoute();
  const router = useRouter();
  const entrance = shallowReactive<Entrance>({
    busy: false,
    error: '',
    async enter(fields) {
      entrance.busy = true;
      try {
        me.value = await api.post<Person>(path, { ...fields, secret: route.hash.slice(1) });
        await router.replace('/');
      } catch (error) {
        entrance.error = messageOf(error);
        entrance.busy = false;
      }
    },
  });
  return entrance;
}
