import { Stamp } from 'lucide-vue-next';
import { api } from '../../kit/api.ts';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['approvals'],
  nav: [
    {
      to: '/approvals',
      label: 'shell.menu.approvals',
      icon: Stamp,
      group: 'daily',
      order: 35,
      roles: ['manager', 'admin'],
      count: {
        fetch: () => api.get('/api/approvals').then(({ approvals, claims }) => approvals.length + claims.length),
        live: ['approvals'],
      },
    },
  ],
  routes: [{ path: '/approvals', component: () => import('./ApprovalsPage.vue') }],
} satisfies PageDefinition;
