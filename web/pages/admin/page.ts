import { ShieldCheck } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';
import { SECTIONS } from './sections.ts';

export default {
  access: 'admin',
  nav: [{ to: '/admin', label: { en: 'Admin', id: 'Admin' }, icon: ShieldCheck, order: 110 }],
  routes: [
    {
      path: '/admin',
      redirect: '/admin/people',
      component: () => import('./AdminPage.vue'),
      children: SECTIONS.map(({ path, component }) => ({ path, component })),
    },
  ],
} satisfies PageDefinition;
