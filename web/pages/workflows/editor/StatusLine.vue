<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { t } from '../../../kit/localizer.ts';
import StatusTag from '../runs/StatusTag.vue';
import { useEditing } from './editing.ts';

defineProps<{ version: number; isDirty: boolean; isDraft: boolean }>();
const editing = useEditing();
const warning = computed(() => editing.survey.warnings[0]);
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
    <span v-else-if="isDraft">{{
      version ? t('workflows.draft.besideVersion', { version }) : t('workflows.draft.saved')
    }}</span>
    <span v-else class="muted">{{ t('workflows.editor.savedAs', { version }) }}</span>
    <NButton v-if="warning && !editing.fault" text type="warning" @click="editing.selectedId = warning.node">
      {{ t('workflows.editor.warnings', { count: editing.survey.warnings.length }) }}
    </NButton>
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
  .status {
    flex-basis: 100%;
  }
}
</style>
