import { ref } from 'vue';
import { createRouter, createWebHistory } from 'vue-router';
import { ApiError, api } from '../kit/api.ts';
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
    ...pages.flatMap(({ routes, access }) => routes.map((route) => ({ ...route, meta: { access, ...route.meta } }))),
    { path: '/:unknown(.*)', component: NotFound },
  ],
});

router.beforeEach(async ({ meta }) => {
  startError.value = null;
  if (meta.access === 'public' || me.value) return;
  me.value = await api.get('/api/me').catch((error: unknown) => {
    if (error instanceof ApiError && error.status === 401) return null;
    throw error;
  });
});

router.onError((error, to, from) => {
  // After an upgrade, the chunks that an open tab knows are gone. A full load fetches the new ones.
  if (from.matched.length && navigator.onLine) location.assign(to.fullPath);
  else startError.value = error;
});
