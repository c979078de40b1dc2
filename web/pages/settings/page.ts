import { Settings } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['settings', 'purchases', 'controls', 'roles'],
  nav: [{ to: '/settings', label: 'shell.menu.settings', icon: Settings, group: 'foot', order: 10 }],
  routes: [{ path: '/settings', component: () => import('./SettingsPage.vue') }],
} satisfies PageDefinition;
