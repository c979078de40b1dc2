import { ChartColumn } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['dashboard', 'purchases', 'channels'],
  nav: [{ to: '/dashboard', label: 'shell.menu.dashboard', icon: ChartColumn, group: 'daily', order: 60 }],
  routes: [{ path: '/dashboard', component: () => import('./DashboardPage.vue') }],
} satisfies PageDefinition;
