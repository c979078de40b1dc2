<script setup lang="ts">
import { RouterLink, RouterView } from 'vue-router';
import PageFrame from '../../components/PageFrame.vue';
import { t } from '../../kit/localizer.ts';
import { SECTIONS } from './sections.ts';
</script>

<template>
  <PageFrame :title="t('shell.menu.admin')">
    <nav :aria-label="t('admin.sections')">
      <RouterLink v-for="{ path, label } in SECTIONS" :key="path" :to="path">{{ t(label) }}</RouterLink>
    </nav>
    <RouterView />
  </PageFrame>
</template>

<style scoped>
nav {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  box-shadow: inset 0 -1px var(--line);
}

a {
  padding: 8px clamp(10px, 1.2vw, 14px);
  border-bottom: 2px solid transparent;
  color: var(--muted);
  font-weight: 500;
  text-decoration: none;
  white-space: nowrap;
  outline-offset: -2px;
}

a:hover {
  color: var(--text);
}

a[aria-current] {
  border-color: var(--accent);
  color: var(--accent);
}
</style>
