import { Store } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  nav: [{ to: '/vendors', label: { en: 'Vendors', id: 'Vendor' }, icon: Store, order: 30 }],
  routes: [{ path: '/vendors', component: () => import('./VendorsPage.vue') }],
} satisfies PageDefinition;
