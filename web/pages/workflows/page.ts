import { Workflow } from 'lucide-vue-next';
import type { PageDefinition } from '../../kit/page.ts';

export default {
  areas: ['workflows', 'approvals'],
  nav: [{ to: '/workflows', label: 'shell.menu.workflows', icon: Workflow, group: 'more', order: 60 }],
  routes: [
    { path: '/workflows', component: () => import('./WorkflowsPage.vue') },
    { path: '/workflows/runs', component: () => import('./runs/RunsPage.vue') },
    { path: '/workflows/runs/:id', component: () => import('./runs/RunPage.vue'), props: true },
    {
      path: '/workflows/:id',
      component: () => import('./editor/EditorPage.vue'),
      props: true,
      meta: { access: 'admin' },
    },
  ],
} satisfies PageDefinition;
