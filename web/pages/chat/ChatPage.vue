<script setup lang="ts">
import { watchEffect } from 'vue';
import { say } from '../../kit/voice.ts';
import ChatPanel from './ChatPanel.vue';

watchEffect(() => {
  document.title = `${say({ en: 'Chat', id: 'Obrolan' })} · Arsip`;
});
</script>

<template>
  <h1 class="visually-hidden">{{ say({ en: 'Chat', id: 'Obrolan' }) }}</h1>
  <ChatPanel />
</template>
