<script setup lang="ts">
import { Menu } from 'lucide-vue-next';
import { NDrawer } from 'naive-ui';
import { ref, watch } from 'vue';
import { useRoute } from 'vue-router';
import BrandMark from '../components/BrandMark.vue';
import IconButton from '../components/IconButton.vue';
import { reconnecting } from '../kit/live.ts';
import { t } from '../kit/localizer.ts';
import { isPhone } from '../kit/screen.ts';
import MainMenu from './MainMenu.vue';
import { keepCounts } from './menu.ts';
import NotificationBell from './NotificationBell.vue';

keepCounts();

const route = useRoute();
const menuOpen = ref(false);
watch([() => route.fullPath, isPhone], () => {
  menuOpen.value = false;
});
</script>

<template>
  <div class="frame">
    <a class="skip" href="#content">{{ t('shell.skipMenu') }}</a>
    <header class="side">
      <div class="top">
        <IconButton v-if="isPhone" :icon="Menu" :label="t('shell.menu')" @click="menuOpen = true" />
        <BrandMark class="grow" /><NotificationBell />
      </div>
      <MainMenu v-if="!isPhone" />
    </header>
    <NDrawer v-model:show="menuOpen" placement="left" :width="272" :aria-label="t('shell.menu')">
      <div class="drawer"><BrandMark /><MainMenu /></div>
    </NDrawer>
    <main id="content" tabindex="-1">
      <p v-if="reconnecting" class="offline" role="status">
        {{ t('shell.reconnecting') }}
      </p>
      <slot />
    </main>
  </div>
</template>

<style scoped>
.frame {
  display: flex;
  height: calc(100dvh - var(--toasts, 0px));
}

.side,
.drawer {
  display: flex;
  flex-direction: column;
  gap: 16px;
  padding: 16px 12px 12px;
}

.side {
  flex: 0 0 228px;
  min-width: 0;
  border-right: 1px solid var(--line);
  background: var(--surface);
}

.drawer {
  box-sizing: border-box;
  height: 100%;
}

.top {
  display: flex;
  align-items: center;
}

main {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-width: 0;
  overflow-y: auto;
  outline: none;
}

.offline {
  position: sticky;
  top: 0;
  z-index: 5;
  padding: 6px;
  background: var(--warning-soft);
  color: var(--warning);
  text-align: center;
}

.skip {
  position: fixed;
  top: -60px;
  z-index: 10;
  padding: 12px;
  background: var(--surface);
}

.skip:focus {
  top: 0;
}

@media (max-width: 760px) {
  .frame {
    flex-direction: column;
  }

  .side {
    flex: none;
    padding: 8px;
    border-right: 0;
    border-bottom: 1px solid var(--line);
  }
}
</style>
