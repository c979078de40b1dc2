import type { PageDefinition } from '../../kit/page.ts';

export default {
  routes: [{ path: '/documents/:code', component: () => import('./DocumentPage.vue'), props: true }],
} satisfies PageDefinition;
