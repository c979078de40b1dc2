<script setup lang="ts">
import { Compass } from 'lucide-vue-next';
import { RouterLink } from 'vue-router';
import EmptyState from '../components/EmptyState.vue';
import PageFrame from '../components/PageFrame.vue';
import { say } from '../kit/voice.ts';
</script>

<template>
  <PageFrame :title="say({ en: 'Not found', id: 'Tidak ditemukan' })">
    <EmptyState
      :icon="Compass"
      :title="say({ en: 'There is no such page for you', id: 'Halaman ini tidak tersedia untuk Anda' })"
    >
      <RouterLink to="/">{{ say({ en: 'Go to the chat', id: 'Buka obrolan' }) }}</RouterLink>
    </EmptyState>
  </PageFrame>
</template>
