<script setup lang="ts">
import { TriangleAlert } from 'lucide-vue-next';

defineProps<{ messages: string[] }>();
</script>

<template>
  <ul v-if="messages.length" class="bare-list">
    <li v-for="message in messages" :key="message"><TriangleAlert :size="16" aria-hidden="true" />{{ message }}</li>
  </ul>
</template>

<style scoped>
li {
  display: flex;
  gap: 8px;
}

svg {
  flex: none;
  margin-top: 3px;
  color: var(--warning);
}
</style>
