import { HandCoins } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['claims', 'approvals', 'comments'],
  nav: [{ to: '/claims', label: 'shell.menu.claims', icon: HandCoins, group: 'daily', order: 30 }],
  routes: [
    { path: '/claims', component: () => import('./ClaimsPage.vue') },
    { path: '/claims/:id', component: () => import('./ClaimPage.vue'), props: true },
  ],
} satisfies PageDefinition;
