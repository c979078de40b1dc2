import { MessageSquare } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  nav: [{ to: '/', label: { en: 'Chat', id: 'Obrolan' }, icon: MessageSquare, order: 10 }],
  routes: [{ path: '/', component: () => import('./ChatPage.vue') }],
} satisfies PageDefinition;
