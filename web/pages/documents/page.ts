import { Files } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['documents', 'purchases', 'controls'],
  nav: [{ to: '/documents', label: 'shell.menu.documents', icon: Files, group: 'daily', order: 20 }],
  routes: [{ path: '/documents', component: () => import('./DocumentsPage.vue') }],
} satisfies PageDefinition;
