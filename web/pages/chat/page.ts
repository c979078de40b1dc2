import { MessageSquare } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['chat'],
  nav: [{ to: '/', label: 'shell.menu.chat', icon: MessageSquare, group: 'daily', order: 10 }],
  routes: [{ path: '/', component: () => import('./ChatPage.vue') }],
} satisfies PageDefinition;
