import { Table2 } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

const form = () => import('./form/FormPage.vue');

export default {
  areas: ['records', 'controls', 'imports'],
  nav: [{ to: '/records', label: 'shell.menu.records', icon: Table2, group: 'more', order: 50 }],
  routes: [
    { path: '/records/:name?', component: () => import('./RecordsPage.vue'), props: true },
    { path: '/records/:name/:id', component: () => import('./RecordPage.vue'), props: true },
    { path: '/records/:name/:id/edit', component: form, props: true },
    // With the dash, since a record's key may well be "new".
    { path: '/records/:name/-/new', component: form, props: true },
    { path: '/records/:name/-/deleted', component: () => import('./DeletedPage.vue'), props: true },
  ],
} satisfies PageDefinition;
