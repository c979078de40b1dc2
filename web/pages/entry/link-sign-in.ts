import { shallowReactive } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { Person } from '../../../src/people/person.ts';
import { messageOf } from '../../kit/api.ts';
import { setMe } from '../../kit/localizer.ts';

interface LinkSignIn {
  busy: boolean;
  error: string;
  submit(): Promise<void>;
}

/** Spends the secret after the link's `#`, and goes on to the chat. */
export function useLinkSignIn(spend: (secret: string) => Promise<Person>): LinkSignIn {
  const route = useRoute();
  const router = useRouter();
  const signIn = shallowReactive<LinkSignIn>({
    busy: false,
    error: '',
    async submit() {
      signIn.busy = true;
      try {
        await setMe(await spend(route.hash.slice(1)));
        await router.replace('/');
      } catch (error) {
        signIn.error = messageOf(error);
        signIn.busy = false;
      }
    },
  });
  return signIn;
}
