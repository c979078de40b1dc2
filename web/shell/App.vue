<script setup lang="ts">
import {
  darkTheme,
  dateIdID,
  idID,
  NConfigProvider,
  NDialogProvider,
  NMessageProvider,
  NNotificationProvider,
} from 'naive-ui';
import { watchEffect } from 'vue';
import { RouterView, useRoute } from 'vue-router';
import DoorFrame from '../components/DoorFrame.vue';
import ErrorState from '../components/ErrorState.vue';
import SignedOut from '../components/SignedOut.vue';
import { keepLive } from '../kit/live.ts';
import { hasRole, me } from '../kit/session.ts';
import { isDark, palette } from '../kit/theme.ts';
import { language } from '../kit/voice.ts';
import AppFrame from './AppFrame.vue';
import NotFound from './NotFound.vue';
import { themeOverrides } from './naive-theme.ts';
import { startError } from './router.ts';

const route = useRoute();
const reload = (): void => location.reload();
keepLive();

watchEffect(() => {
  const root = document.documentElement;
  root.lang = language.value;
  root.style.colorScheme = isDark.value ? 'dark' : 'light';
  for (const [name, color] of Object.entries(palette.value)) {
    root.style.setProperty(`--${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`, color);
  }
});
</script>

<template>
  <NConfigProvider
    abstract
    :theme="isDark ? darkTheme : null"
    :theme-overrides="themeOverrides"
    :locale="language === 'id' ? idID : null"
    :date-locale="language === 'id' ? dateIdID : null"
  >
    <NMessageProvider>
      <NDialogProvider>
        <DoorFrame v-if="startError" title="Arsip"><ErrorState :error="startError" @retry="reload" /></DoorFrame>
        <RouterView v-else-if="route.meta.access === 'public'" />
        <SignedOut v-else-if="!me" />
        <NNotificationProvider v-else :max="3" placement="top-right"
          ><AppFrame>
            <RouterView v-if="hasRole(route.meta.access ?? 'member')" />
            <NotFound v-else />
          </AppFrame></NNotificationProvider
        >
      </NDialogProvider>
    </NMessageProvider>
  </NConfigProvider>
</template>
