<script setup lang="ts">
import { ChevronDown, ChevronRight } from 'lucide-vue-next';
import { computed } from 'vue';
import { useRoute } from 'vue-router';
import { t } from '../kit/localizer.ts';
import type { NavEntry, NavGroup } from '../kit/page.ts';
import { remembered } from '../kit/screen.ts';
import MenuLink from './MenuLink.vue';
import { countOf, entries, groupOf } from './menu.ts';

const GROUPS: NavGroup[] = ['daily', 'books', 'more', 'foot'];

const route = useRoute();
const more = remembered('menu.more', 'shut');
const isOpen = computed(() => more.value === 'open');
const current = computed(() => entries.value.findLast(({ to }) => `${route.path}/`.startsWith(`${to}/`)));

/** Folding hides neither the page that is open nor one where something waits. */
const isShown = (entry: NavEntry): boolean =>
  groupOf(entry) !== 'more' || isOpen.value || entry === current.value || countOf(entry) > 0;

const groups = computed(() =>
  GROUPS.map((name) => ({ name, members: entries.value.filter((entry) => groupOf(entry) === name) })).filter(
    ({ members }) => members.length,
  ),
);
</script>

<template>
  <nav :aria-label="t('shell.pages')">
    <div v-for="{ name, members } in groups" :key="name" class="group" :class="name">
      <p v-if="name === 'books'" class="heading">{{ t('shell.group.books') }}</p>
      <button
        v-if="name === 'more'"
        type="button"
        class="heading"
        :aria-expanded="isOpen"
        @click="more = isOpen ? 'shut' : 'open'"
      >
        {{ t('shell.group.more') }}
        <component :is="isOpen ? ChevronDown : ChevronRight" :size="14" aria-hidden="true" />
      </button>
      <MenuLink v-for="entry in members.filter(isShown)" :key="entry.to" :entry="entry" :current="entry === current" />
    </div>
  </nav>
</template>

<style scoped>
nav,
.group {
  display: flex;
  flex-direction: column;
  gap: 2px;
}

nav {
  flex: 1;
  gap: 10px;
  overflow-y: auto;
}

.heading {
  display: flex;
  align-items: center;
  gap: 4px;
  padding: 6px 10px;
  border: 0;
  border-radius: 8px;
  background: none;
  color: var(--muted);
  font: inherit;
  font-size: 12px;
  font-weight: 600;
  outline-offset: -2px;
}

button.heading {
  cursor: pointer;
}

button.heading:hover {
  background: var(--sunken);
}

.foot {
  margin-top: auto;
}
</style>
