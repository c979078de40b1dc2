import { Settings } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  nav: [{ to: '/settings', label: { en: 'Settings', id: 'Pengaturan' }, icon: Settings, order: 100 }],
  routes: [{ path: '/settings', component: () => import('./SettingsPage.vue') }],
} satisfies PageDefinition;
