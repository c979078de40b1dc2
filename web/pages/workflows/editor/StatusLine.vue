<script setup lang="ts">
import { RouterLink } from 'vue-router';
import { t } from '../../../kit/localizer.ts';
import StatusTag from '../runs/StatusTag.vue';
import { useEditing } from './editing.ts';

defineProps<{ version: number; isDirty: boolean }>();
const editing = useEditing();
</script>

<template>
  <div class="status" role="status">
    <span v-if="editing.fault" class="fault">{{ editing.fault.message }}</span>
    <template v-else-if="editing.run">
      <StatusTag :status="editing.run.status" />
      <span v-if="editing.run.error" class="fault">{{ editing.run.error }}</span>
      <code v-else-if="editing.run.status === 'completed'" class="clip">{{ JSON.stringify(editing.run.output) }}</code>
      <RouterLink :to="`/workflows/runs/${editing.run.runId}`">{{ t('workflows.steps') }}</RouterLink>
    </template>
    <span v-else-if="isDirty">{{ t('workflows.editor.unsaved') }}</span>
    <span v-else class="muted">{{ t('workflows.editor.savedAs', { version }) }}</span>
  </div>
</template>

<style scoped>
.status {
  display: flex;
  flex: 1 1 0;
  align-items: center;
  gap: 10px;
  min-width: 0;
}

.fault {
  color: var(--danger);
  overflow-wrap: anywhere;
}

@media (max-width: 760px) {
  .status:has(a, .fault) {
    flex-basis: 100%;
  }
}
</style>
