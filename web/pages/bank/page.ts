import { Landmark } from 'lucide-vue-next';
import { api } from '../../kit/api.ts';
import type { PageDefinition } from '../../kit/page.ts';

async function countOpen(): Promise<number> {
  const { missing, suggested } = await api.get('/api/bank/counts');
  return missing + suggested;
}

export default {
  areas: ['bank'],
  nav: [
    {
      to: '/bank',
      label: 'shell.menu.bank',
      icon: Landmark,
      group: 'books',
      order: 10,
      roles: ['accountant', 'admin'],
      count: { fetch: countOpen, live: ['bank'] },
    },
  ],
  routes: [{ path: '/bank', component: () => import('./BankPage.vue') }],
} satisfies PageDefinition;
