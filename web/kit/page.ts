import type { Component } from 'vue';
import type { RouteRecordRaw } from 'vue-router';
import type { Role } from '../../src/people/person.ts';
import type { AreaName, LabelKey } from './localizer.ts';

export interface NavEntry {
  to: string;
  label: LabelKey;
  icon: Component;
  /** Lower comes first. From 100 on, an entry sits at the foot of the menu. */
  order: number;
}

/** What `pages/NAME/page.ts` exports as its default. */
export interface PageDefinition {
  routes: RouteRecordRaw[];
  /** The dictionaries that it speaks from, beside `common`, `shell` and `fields`. They arrive before it is drawn. */
  areas: AreaName[];
  nav?: NavEntry[];
  /** The least role that may open it. A `public` page needs no sign-in and is drawn without the menu. */
  access?: Role | 'public';
}

declare module 'vue-router' {
  interface RouteMeta {
    access?: PageDefinition['access'];
    areas?: AreaName[];
  }
}
