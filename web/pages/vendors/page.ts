import { Store } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['vendors'],
  nav: [
    {
      to: '/vendors',
      label: 'shell.menu.vendors',
      icon: Store,
      group: 'books',
      order: 30,
      roles: ['manager', 'accountant', 'admin'],
    },
  ],
  routes: [{ path: '/vendors', component: () => import('./VendorsPage.vue') }],
} satisfies PageDefinition;
