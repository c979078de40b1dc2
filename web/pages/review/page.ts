import { ListChecks } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['review', 'controls', 'editor'],
  nav: [{ to: '/review', label: 'shell.menu.review', icon: ListChecks, order: 25 }],
  routes: [{ path: '/review', component: () => import('./ReviewPage.vue') }],
} satisfies PageDefinition;
