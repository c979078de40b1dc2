<script setup lang="ts">
import { NTable } from 'naive-ui';

defineProps<{ label: string }>();
</script>

<template>
  <div class="panel frame">
    <NTable :bordered="false" :bottom-bordered="false" :aria-label="label"><slot /></NTable>
  </div>
</template>

<style scoped>
.frame {
  position: relative;
  flex: none;
  padding: 0;
  overflow: hidden;
}

table {
  table-layout: fixed;
}

.frame :deep(:is(th, td)) {
  padding: 8px 12px;
}

.frame :deep(th) {
  color: var(--muted);
  font-size: 13px;
  font-weight: 500;
}

.frame.frame :deep(thead tr:last-child td) {
  border-bottom: 1px solid var(--line);
}

.frame :deep(.figure) {
  text-align: right;
}

.frame :deep(.control) {
  width: 40px;
  padding-inline: 0;
  text-align: center;
}

.frame :deep(.selected td) {
  background: var(--accent-soft);
}

.frame :deep(.name) {
  color: inherit;
  font-weight: 600;
  text-decoration: none;
}

.frame :deep(.name:hover) {
  text-decoration: underline;
}

@media (max-width: 1000px) {
  .frame :deep(.wide) {
    display: none;
  }

  .frame :deep(:is(th, td):not(.control, :first-child, :last-child)) {
    padding-inline: 4px;
  }
}
</style>
