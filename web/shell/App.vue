<script setup lang="ts">
import { darkTheme, NConfigProvider, NDialogProvider, NMessageProvider, NNotificationProvider } from 'naive-ui';
import { watch, watchEffect } from 'vue';
import { RouterView, useRoute } from 'vue-router';
import CenteredFrame from '../components/CenteredFrame.vue';
import ErrorState from '../components/ErrorState.vue';
import SignedOut from '../components/SignedOut.vue';
import { keepLive } from '../kit/live.ts';
import { language, loadPhrases, locale, naiveLocale } from '../kit/localizer.ts';
import { isPhone } from '../kit/screen.ts';
import { hasRole, me } from '../kit/session.ts';
import { isDark, palette } from '../kit/theme.ts';
import AppFrame from './AppFrame.vue';
import NotFound from './NotFound.vue';
import { themeOverrides } from './naive-theme.ts';
import { startError } from './router.ts';
import ToastDock from './ToastDock.vue';

const route = useRoute();
const reload = (): void => location.reload();
keepLive();

// Signing out goes back to the browser's language.
watch(locale, () => loadPhrases().catch(() => {}));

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
  <NConfigProvider abstract :theme="isDark ? darkTheme : null" :theme-overrides="themeOverrides" :locale="naiveLocale">
    <ToastDock />
    <NMessageProvider to="#toasts" placement="bottom" :max="2">
      <NDialogProvider>
        <CenteredFrame v-if="startError" title="Arsip"
          ><ErrorState :error="startError" @retry="reload" /></CenteredFrame
        >
        <RouterView v-else-if="route.meta.access === 'public'" />
        <SignedOut v-else-if="!me" />
        <NNotificationProvider v-else to="#toasts" :max="isPhone ? 1 : 2" placement="bottom" :scrollable="false"
          ><AppFrame>
            <RouterView v-if="hasRole(route.meta.access ?? 'member')" />
            <NotFound v-else />
          </AppFrame></NNotificationProvider
        >
      </NDialogProvider>
    </NMessageProvider>
  </NConfigProvider>
</template>
