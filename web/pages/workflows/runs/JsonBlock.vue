<script setup lang="ts">
defineProps<{ value: unknown }>();
</script>

<template>
  <pre>{{ typeof value === 'string' ? value : JSON.stringify(value, null, 2) }}</pre>
</template>

<style scoped>
pre {
  margin: 0;
  padding: 10px 12px;
  border-radius: 8px;
  background: var(--sunken);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
</style>
