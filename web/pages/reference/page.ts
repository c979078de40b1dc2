import { Braces } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  nav: [{ to: '/reference', label: { en: 'API', id: 'API' }, icon: Braces, order: 120 }],
  routes: [{ path: '/reference', component: () => import('./ReferencePage.vue') }],
} satisfies PageDefinition;
