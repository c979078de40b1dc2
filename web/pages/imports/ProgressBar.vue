<script setup lang="ts">
import { NProgress } from 'naive-ui';

/** `share` runs from 0 to 1. */
defineProps<{ label: string; share: number; detail?: string }>();
</script>

<template>
  <div class="progress">
    <p class="row" role="status"><strong class="grow">{{ label }}…</strong><span class="muted">{{ detail }}</span></p>
    <NProgress
      :percentage="Math.round(share * 100)"
      :show-indicator="false"
      processing
      color="var(--accent)"
      :aria-label="label"
    />
  </div>
</template>

<style scoped>
.progress {
  display: grid;
  gap: 8px;
  padding: 40px 0;
}
</style>
