import type { PageDefinition } from '../../kit/page.ts';

export default {
  access: 'public',
  areas: ['entry', 'office', 'controls'],
  routes: [
    { path: '/setup', component: () => import('./SetupPage.vue') },
    { path: '/sign-in', component: () => import('./SignInPage.vue') },
  ],
} satisfies PageDefinition;
