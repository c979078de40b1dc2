import { FileSpreadsheet } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  nav: [{ to: '/imports', label: { en: 'Imports', id: 'Impor' }, icon: FileSpreadsheet, order: 40 }],
  routes: [{ path: '/imports/:id?', component: () => import('./ImportsPage.vue'), props: true }],
} satisfies PageDefinition;
