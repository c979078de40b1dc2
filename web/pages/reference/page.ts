import { Braces } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['reference'],
  nav: [{ to: '/reference', label: 'shell.menu.api', icon: Braces, order: 120 }],
  routes: [{ path: '/reference', component: () => import('./ReferencePage.vue') }],
} satisfies PageDefinition;
