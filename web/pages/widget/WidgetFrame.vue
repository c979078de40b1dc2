<script setup lang="ts">
import { LogIn, X } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import BrandMark from '../../components/BrandMark.vue';
import EmptyState from '../../components/EmptyState.vue';
import IconButton from '../../components/IconButton.vue';
import { t } from '../../kit/localizer.ts';
import { me } from '../../kit/session.ts';
import ChatPanel from '../chat/ChatPanel.vue';
import { tellHost, useWidgetSession } from './widget-session.ts';

const { waiting, error, openPopUp } = useWidgetSession();
</script>

<template>
  <main>
    <header>
      <h1 class="grow"><BrandMark /></h1>
      <span class="muted clip">{{ me?.name }}</span>
      <IconButton :icon="X" :label="t('common.close')" @click="tellHost('arsip:close')" />
    </header>
    <ChatPanel v-if="me" />
    <EmptyState v-else-if="!waiting" class="door" :icon="LogIn" :title="t('widget.signInTitle')" :hint="error">
      <NButton type="primary" @click="openPopUp">{{ t('widget.signIn.submit') }}</NButton>
    </EmptyState>
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex-direction: column;
  height: calc(100dvh - var(--toasts, 0px));
}

header {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 8px;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}

h1 {
  min-width: 100px;
}

.door {
  margin: auto;
}
</style>
