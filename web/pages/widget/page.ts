import type { PageDefinition } from '../../kit/page.ts';

export default {
  access: 'public',
  areas: ['widget', 'chat'],
  routes: [
    { path: '/widget', component: () => import('./WidgetFrame.vue') },
    { path: '/widget/sign-in', component: () => import('./WidgetSignIn.vue') },
  ],
} satisfies PageDefinition;
