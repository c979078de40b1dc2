<script setup lang="ts">
import { LogOut, Moon, Sun } from 'lucide-vue-next';
import IconButton from '../components/IconButton.vue';
import { useAction } from '../kit/action.ts';
import { api } from '../kit/api.ts';
import { useConfirm } from '../kit/confirm.ts';
import { t } from '../kit/localizer.ts';
import { me } from '../kit/session.ts';
import { isDark, themeChoice } from '../kit/theme.ts';
import MenuGroups from './MenuGroups.vue';

const confirm = useConfirm();

/** Nobody else could make a sign-in link for them. */
async function isOnlyAdmin(): Promise<boolean> {
  if (me.value?.role !== 'admin') return false;
  const { people } = await api.get('/api/admin/people');
  return people.filter(({ role, disabled }) => role === 'admin' && !disabled).length === 1;
}

const signOut = useAction(async () => {
  const text = t('shell.onlyAdmin.text', { command: `arsip user link ${me.value?.email}` });
  if ((await isOnlyAdmin()) && !(await confirm({ title: t('shell.onlyAdmin'), text, yes: t('shell.signOut') }))) return;
  await api.post('/api/sign-out');
  // A full load, so that nothing of this person stays in memory.
  location.assign('/');
});
</script>

<template>
  <MenuGroups />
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
