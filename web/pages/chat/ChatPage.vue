<script setup lang="ts">
import { watchEffect } from 'vue';
import { t } from '../../kit/localizer.ts';
import ChatPanel from './ChatPanel.vue';

watchEffect(() => {
  document.title = `${t('chat.chat')} · Arsip`;
});
</script>

<template>
  <h1 class="visually-hidden">{{ t('chat.chat') }}</h1>
  <ChatPanel />
</template>
