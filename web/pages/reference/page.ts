import { Braces } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['reference'],
  nav: [{ to: '/reference', label: 'shell.menu.api', icon: Braces, group: 'more', order: 70 }],
  routes: [{ path: '/reference', component: () => import('./ReferencePage.vue') }],
} satisfies PageDefinition;
