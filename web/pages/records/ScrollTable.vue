<script setup lang="ts">
import { NTable } from 'naive-ui';

/** A table as wide as its columns need, which a schema alone decides. It scrolls sideways, by keyboard too. */
defineProps<{ label: string }>();
</script>

<template>
  <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys scroll only what has the focus -->
  <section class="panel frame" tabindex="0" :aria-label="label">
    <NTable :bordered="false" :bottom-bordered="false"><slot /></NTable>
  </section>
</template>

<style scoped>
.frame {
  flex: none;
  padding: 0;
  overflow: auto;
}

.frame :deep(:is(th, td)) {
  padding: 8px 12px;
}

.frame :deep(th) {
  color: var(--muted);
  font-size: 13px;
  font-weight: 500;
}

.frame :deep(.figure) {
  text-align: right;
}
</style>
