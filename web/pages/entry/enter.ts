import { shallowReactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { Person } from '../../../src/people/person.ts';
import { messageOf } from '../../kit/api.ts';
import { me } from '../../kit/session.ts';

interface Entrance {
  busy: boolean;
  error: string;
  enter(): Promise<void>;
}

/** Spends the secret after the link's `#`, and goes on to the chat. */
export function useEntrance(spend: (secret: string) => Promise<Person>): Entrance {
  const route = useRoute();
  const router = useRouter();
  const entrance = shallowReactive<Entrance>({
    busy: false,
    error: '',
    async enter() {
      entrance.busy = true;
      try {
        me.value = await spend(route.hash.slice(1));
        await router.replace('/');
      } catch (error) {
        entrance.error = messageOf(error);
        entrance.busy = false;
      }
    },
  });
  return entrance;
}
