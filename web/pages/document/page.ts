import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['document', 'approvals', 'claims', 'comments', 'purchases', 'controls', 'editor'],
  routes: [{ path: '/documents/:code', component: () => import('./DocumentPage.vue'), props: true }],
} satisfies PageDefinition;
