<script setup lang="ts">
import { CircleAlert } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { messageOf } from '../kit/api.ts';
import { say } from '../kit/voice.ts';
import EmptyState from './EmptyState.vue';

defineProps<{ error: unknown }>();
defineEmits<{ retry: [] }>();
</script>

<template>
  <EmptyState
    role="alert"
    :icon="CircleAlert"
    :title="say({ en: 'This could not be loaded', id: 'Ini gagal dimuat' })"
    :hint="messageOf(error)"
  >
    <NButton @click="$emit('retry')">{{ say({ en: 'Try again', id: 'Coba lagi' }) }}</NButton>
  </EmptyState>
</template>
