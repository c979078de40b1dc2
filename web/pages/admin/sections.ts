import type { Component } from 'vue';
import type { LabelKey } from '../../kit/localizer.ts';

export const SECTIONS: { path: string; label: LabelKey; component(): Promise<Component> }[] = [
  { path: '/admin/people', label: 'admin.people', component: () => import('./PeopleSection.vue') },
  {
    path: '/admin/departments',
    label: 'admin.departments.title',
    component: () => import('./DepartmentsSection.vue'),
  },
  { path: '/admin/office', label: 'office.title', component: () => import('./OfficeSection.vue') },
  { path: '/admin/policy', label: 'policy.title', component: () => import('./PolicySection.vue') },
  { path: '/admin/topics', label: 'admin.topics.title', component: () => import('./TopicsSection.vue') },
  {
    path: '/admin/channels',
    label: 'admin.channels.title',
    component: () => import('./ChannelsSection.vue'),
  },
  { path: '/admin/jobs', label: 'admin.jobs.title', component: () => import('./JobsSection.vue') },
  { path: '/admin/audit', label: 'admin.audit.title', component: () => import('./AuditSection.vue') },
  { path: '/admin/system', label: 'admin.system.title', component: () => import('./SystemSection.vue') },
];
