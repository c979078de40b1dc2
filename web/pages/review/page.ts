import { ListChecks } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  nav: [{ to: '/review', label: { en: 'Review', id: 'Tinjau' }, icon: ListChecks, order: 25 }],
  routes: [{ path: '/review', component: () => import('./ReviewPage.vue') }],
} satisfies PageDefinition;
