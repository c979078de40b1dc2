import { ref } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import { ApiError, api } from '../kit/api.ts';
import { loadPhrases } from '../kit/localizer.ts';
import type { PageDefinition } from '../kit/page.ts';
import { me } from '../kit/session.ts';
import NotFound from './NotFound.vue';

export const pages = Object.values(
  import.meta.glob<PageDefinition>('../pages/*/page.ts', { eager: true, import: 'default' }),
);

/** Why the app could not learn who is signed in, or could not fetch a page. */
export const startError = ref<unknown>(null);

export const router = createRouter({
  history: createWebHistory(),
  routes: [
    ...pages.flatMap(({ routes, access, areas }) =>
      routes.map((route) => ({ ...route, meta: { access, areas, ...route.meta } })),
    ),
    { path: '/:unknown(.*)', component: NotFound },
  ],
});

async function fetchMe(): Promise<void> {
  // The browser's language, for the case that nobody is signed in or Arsip does not answer.
  const [answer] = await Promise.allSettled([api.get('/api/me'), loadPhrases()]);
  if (answer.status === 'fulfilled') me.value = answer.value;
  else if (!(answer.reason instanceof ApiError && answer.reason.status === 401)) throw answer.reason;
}

router.beforeEach(async ({ meta }) => {
  startError.value = null;
  if (meta.access !== 'public' && !me.value) await fetchMe();
  // Begun here, so that the phrases travel beside the page's code. `beforeResolve` waits, and reports a failure.
  loadPhrases(meta.areas).catch(() => {});
});

router.beforeResolve(({ meta }) => loadPhrases(meta.areas));

router.onError((error, to, from) => {
  // After an upgrade, the chunks that an open tab knows are gone. A full load fetches the new ones.
  if (from.matched.length && navigator.onLine) location.assign(to.fullPath);
  else startError.value = error;
});
