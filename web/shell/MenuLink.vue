<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { t } from '../kit/localizer.ts';
import type { NavEntry } from '../kit/page.ts';
import { countOf } from './menu.ts';

const MOST_SHOWN = 99;

const { entry } = defineProps<{ entry: NavEntry; current: boolean }>();
const count = computed(() => countOf(entry));
</script>

<template>
  <RouterLink :to="entry.to" :aria-current="current ? 'page' : undefined">
    <component :is="entry.icon" :size="18" aria-hidden="true" />
    <span class="grow clip">{{ t(entry.label) }}</span>
    <span v-if="count" class="count" role="img" :aria-label="t('shell.waiting', { count })">
      {{ count > MOST_SHOWN ? `${MOST_SHOWN}+` : count }}
    </span>
  </RouterLink>
</template>

<style scoped>
a {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 7px 10px;
  border-radius: 8px;
  color: var(--muted);
  font-weight: 500;
  text-decoration: none;
  outline-offset: -2px;
}

a:hover {
  background: var(--sunken);
  color: var(--text);
}

a[aria-current] {
  background: var(--accent-soft);
  color: var(--accent);
}

.count {
  padding: 0 7px;
  border-radius: 10px;
  background: var(--accent-soft);
  color: var(--accent);
  font-size: 12px;
  font-weight: 600;
}
</style>
