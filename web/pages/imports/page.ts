import { FileSpreadsheet } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['imports'],
  nav: [
    {
      to: '/imports',
      label: 'shell.menu.imports',
      icon: FileSpreadsheet,
      group: 'books',
      order: 40,
      roles: ['manager', 'accountant', 'admin'],
    },
  ],
  routes: [{ path: '/imports/:id?', component: () => import('./ImportsPage.vue'), props: true }],
} satisfies PageDefinition;
