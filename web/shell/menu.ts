import { computed, shallowReactive } from 'vue';
import { type Load, useLoad } from '../kit/load.ts';
import type { NavEntry, NavGroup } from '../kit/page.ts';
import { hasRole, me } from '../kit/session.ts';
import { pages } from './router.ts';

const counts = shallowReactive(new Map<NavEntry, Load<number>>());

/** The entries of every page that this person may open. */
export const entries = computed(() =>
  pages
    .flatMap(({ nav = [], access = 'member' }) => (access === 'public' || hasRole(access) ? nav : []))
    .sort((a, b) => a.order - b.order),
);

export const countOf = (entry: NavEntry): number => counts.get(entry)?.data ?? 0;

export function groupOf(entry: NavEntry): NavGroup {
  const isTheirs = !entry.roles || entry.roles.some((role) => role === me.value?.role);
  return isTheirs || countOf(entry) > 0 ? entry.group : 'more';
}

/** Keeps the counts fresh for as long as the calling component lives, also while a phone's menu is shut. */
export function keepCounts(): void {
  for (const entry of entries.value) {
    if (entry.count) counts.set(entry, useLoad(entry.count.fetch, { live: entry.count.live }));
  }
}
