import { Files } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  nav: [{ to: '/documents', label: { en: 'Documents', id: 'Dokumen' }, icon: Files, order: 20 }],
  routes: [{ path: '/documents', component: () => import('./DocumentsPage.vue') }],
} satisfies PageDefinition;
