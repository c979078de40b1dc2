import type { Component } from 'vue';
import type { RouteRecordRaw } from 'vue-router';
import type { LiveEvents } from '../../server/live/live-events.ts';
import type { Role } from '../../src/people/person.ts';
import type { AreaName, LabelKey } from './localizer.ts';

/** The parts of the menu, from the top. `more` is folded until it is opened. */
export type NavGroup = 'daily' | 'books' | 'more' | 'foot';

export interface NavCount {
  /** How many things wait for this person on the page. */
  fetch(): Promise<number>;
  /** The events after which it is fetched again. */
  live: (keyof LiveEvents)[];
}

export interface NavEntry {
  to: string;
  label: LabelKey;
  icon: Component;
  group: NavGroup;
  /** Lower comes first in its group. */
  order: number;
  /**
   * The roles that have it in its group; everyone by default. Others who may open the page find it under "More",
   * and in its group while its count is above 0.
   */
  roles?: Role[];
  count?: NavCount;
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
