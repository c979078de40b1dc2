<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { Component } from 'vue';

defineProps<{ icon: Component; label: string }>();
</script>

<template>
  <NButton quaternary circle :aria-label="label" :title="label">
    <template #icon><component :is="icon" :size="18" aria-hidden="true" /></template>
  </NButton>
</template>
