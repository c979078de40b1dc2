<script setup lang="ts">
import { LogOut, Moon, Sun } from 'lucide-vue-next';
import { computed } from 'vue';
import { RouterLink, useRoute } from 'vue-router';
import IconButton from '../components/IconButton.vue';
import { useAction } from '../kit/action.ts';
import { api } from '../kit/api.ts';
import { t } from '../kit/localizer.ts';
import { hasRole, me } from '../kit/session.ts';
import { isDark, themeChoice } from '../kit/theme.ts';
import { pages } from './router.ts';

const FOOT_ORDER = 100;

const route = useRoute();
const entries = computed(() =>
  pages
    .flatMap(({ nav = [], access = 'member' }) => (access === 'public' || hasRole(access) ? nav : []))
    .sort((a, b) => a.order - b.order),
);
const firstAtFoot = computed(() => entries.value.find(({ order }) => order >= FOOT_ORDER));
const current = computed(() => entries.value.findLast(({ to }) => `${route.path}/`.startsWith(`${to}/`)));

const signOut = useAction(async () => {
  await api.post('/api/sign-out');
  // A full load, so that nothing of this person stays in memory.
  location.assign('/');
});
</script>

<template>
  <nav :aria-label="t('shell.pages')">
    <RouterLink
      v-for="entry in entries"
      :key="entry.to"
      :to="entry.to"
      :class="{ foot: entry === firstAtFoot }"
      :aria-current="entry === current ? 'page' : undefined"
    >
      <component :is="entry.icon" :size="18" aria-hidden="true" />
      {{ t(entry.label) }}
    </RouterLink>
  </nav>
  <div class="person">
    <div class="grow">
      <p class="clip name">{{ me?.name }}</p>
      <p class="clip muted">{{ me?.email }}</p>
    </div>
    <IconButton
      size="small"
      :icon="isDark ? Sun : Moon"
      :label="t(isDark ? 'shell.lightTheme' : 'shell.darkTheme')"
      @click="themeChoice = isDark ? 'light' : 'dark'"
    />
    <IconButton size="small" :icon="LogOut" :label="t('shell.signOut')" @click="signOut.run()" />
  </div>
</template>

<style scoped>
nav {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 2px;
  overflow-y: auto;
}

a {
  display: flex;
  align-items: center;
  gap: 10px;
  padding: 8px 10px;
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

.foot {
  margin-top: auto;
}

.person {
  display: flex;
  align-items: center;
  padding: 12px 0 0 10px;
  border-top: 1px solid var(--line);
  font-size: 12px;
}

.name {
  font-size: 13px;
  font-weight: 600;
}
</style>
