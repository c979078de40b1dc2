import { ListChecks } from 'lucide-vue-next';
import { api } from '../../kit/api.ts';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['review', 'controls', 'editor'],
  nav: [
    {
      to: '/review',
      label: 'shell.menu.review',
      icon: ListChecks,
      group: 'daily',
      order: 40,
      roles: ['manager', 'accountant', 'admin'],
      count: {
        fetch: async () => (await api.get('/api/documents/totals', { query: { status: 'review' } })).count,
        live: ['documents'],
      },
    },
  ],
  routes: [{ path: '/review', component: () => import('./ReviewPage.vue') }],
} satisfies PageDefinition;
