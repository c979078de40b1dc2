import type { Component } from 'vue';
import type { Phrase } from '../../kit/voice.ts';

export const SECTIONS: { path: string; label: Phrase; component(): Promise<Component> }[] = [
  { path: '/admin/people', label: { en: 'People', id: 'Orang' }, component: () => import('./PeopleSection.vue') },
  {
    path: '/admin/departments',
    label: { en: 'Departments', id: 'Departemen' },
    component: () => import('./DepartmentsSection.vue'),
  },
  { path: '/admin/topics', label: { en: 'Topics', id: 'Topik' }, component: () => import('./TopicsSection.vue') },
  {
    path: '/admin/channels',
    label: { en: 'Channels', id: 'Saluran' },
    component: () => import('./ChannelsSection.vue'),
  },
  { path: '/admin/jobs', label: { en: 'Jobs', id: 'Tugas' }, component: () => import('./JobsSection.vue') },
  { path: '/admin/audit', label: { en: 'Audit log', id: 'Log audit' }, component: () => import('./AuditSection.vue') },
  { path: '/admin/system', label: { en: 'System', id: 'Sistem' }, component: () => import('./SystemSection.vue') },
];
