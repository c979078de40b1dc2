<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string; hint?: string }>();
</script>

<template>
  <div class="empty">
    <span class="badge"><component :is="icon" :size="22" aria-hidden="true" /></span>
    <p class="title">{{ title }}</p>
    <p v-if="hint" class="muted hint">{{ hint }}</p>
    <div v-if="$slots.default" class="row"><slot /></div>
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  justify-items: center;
  gap: 4px;
  padding: 48px 16px;
  text-align: center;
  overflow-wrap: anywhere;
}

.badge {
  display: flex;
  margin-bottom: 8px;
  padding: 12px;
  border-radius: 50%;
  background: var(--sunken);
  color: var(--muted);
}

.title {
  font-size: 15px;
  font-weight: 600;
}

.hint {
  max-width: 46ch;
}

.row {
  justify-content: center;
  margin-top: 12px;
}
</style>
