import { CalendarCheck, Coins } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  access: 'accountant',
  areas: ['months', 'controls'],
  nav: [
    { to: '/months', label: 'shell.menu.months', icon: CalendarCheck, group: 'books', order: 25 },
    { to: '/rates', label: 'shell.menu.rates', icon: Coins, group: 'more', order: 35 },
  ],
  routes: [
    { path: '/months/:month?', component: () => import('./MonthPage.vue') },
    { path: '/rates', component: () => import('./RatesPage.vue') },
  ],
} satisfies PageDefinition;
