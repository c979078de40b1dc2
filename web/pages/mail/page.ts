import { Mail } from 'lucide-vue-next';
import { api } from '../../kit/api.ts';
import type { NavCount, PageDefinition } from '../../kit/page.ts';

const count: NavCount = {
  fetch: async () => (await api.get('/api/mail/inbox', { query: { limit: 1 } })).count,
  live: ['mail'],
};

export default {
  access: 'manager',
  areas: ['mail'],
  nav: [{ to: '/mail', label: 'shell.menu.mail', icon: Mail, group: 'daily', order: 28, roles: [], count }],
  routes: [{ path: '/mail', component: () => import('./MailPage.vue') }],
} satisfies PageDefinition;
