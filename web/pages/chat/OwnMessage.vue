<script setup lang="ts">
defineProps<{ text: string; quote?: string }>();
</script>

<template>
  <div class="own">
    <p v-if="quote" class="quote clip muted">{{ quote }}</p>
    <div v-if="$slots.files" class="row files"><slot name="files" /></div>
    <p v-if="text" class="bubble" dir="auto">{{ text }}</p>
    <slot />
  </div>
</template>

<style scoped>
.own {
  display: flex;
  flex-direction: column;
  align-items: flex-end;
  gap: 4px;
  padding-left: 12%;
}

.files {
  justify-content: flex-end;
  max-width: 100%;
}

.quote {
  max-width: 100%;
  padding-right: 8px;
  border-right: 2px solid var(--edge);
  font-size: 12px;
}

.bubble {
  padding: 8px 14px;
  border-radius: 18px 18px 4px;
  background: var(--accent-soft);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
</style>
