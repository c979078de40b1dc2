import type { Component } from 'vue';
import type { RouteRecordRaw } from 'vue-router';
import type { Role } from '../../src/people/person.ts';
import type { Phrase } from './voice.ts';

export interface NavEntry {
  to: string;
  label: Phrase;
  icon: Component;
  /** Lower comes first. From 100 on, an entry sits at the foot of the menu. */
  order: number;
}

/** What `pages/NAME/page.ts` exports as its default. */
export interface PageDefinition {
  routes: RouteRecordRaw[];
  nav?: NavEntry[];
  /** The least role that may open it. A `public` page needs no sign-in and is drawn without the menu. */
  access?: Role | 'public';
}

declare module 'vue-router' {
  interface RouteMeta {
    access?: PageDefinition['access'];
  }
}
