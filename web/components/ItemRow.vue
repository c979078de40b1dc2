<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string; detail: string }>();
</script>

<template>
  <li class="row item">
    <span class="badge"><component :is="icon" :size="18" aria-hidden="true" /></span>
    <div class="texts">
      <p class="title">{{ title }}</p>
      <p class="muted detail">{{ detail }}</p>
    </div>
    <slot />
  </li>
</template>

<style scoped>
.item {
  justify-content: flex-end;
  gap: 8px 12px;
}

.item + .item {
  margin-top: 12px;
  padding-top: 12px;
  border-top: 1px solid var(--line);
}

.badge {
  display: flex;
  padding: 9px;
  border-radius: 8px;
  background: var(--sunken);
  color: var(--muted);
}

.texts {
  flex: 1 1 160px;
  min-width: 0;
  overflow-wrap: anywhere;
}

.title {
  font-weight: 600;
}

.detail {
  font-size: 13px;
}
</style>
