import { ShieldCheck } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';
import { SECTIONS } from './sections.ts';

export default {
  access: 'admin',
  areas: ['admin', 'channels', 'claims', 'controls', 'office', 'policy', 'roles'],
  nav: [{ to: '/admin', label: 'shell.menu.admin', icon: ShieldCheck, group: 'foot', order: 20 }],
  routes: [
    {
      path: '/admin',
      redirect: '/admin/people',
      component: () => import('./AdminPage.vue'),
      children: SECTIONS.map(({ path, component }) => ({ path, component })),
    },
  ],
} satisfies PageDefinition;
