import { ChartColumn } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  nav: [{ to: '/dashboard', label: { en: 'Dashboard', id: 'Dasbor' }, icon: ChartColumn, order: 15 }],
  routes: [{ path: '/dashboard', component: () => import('./DashboardPage.vue') }],
} satisfies PageDefinition;
