<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { NodeType } from '../../../../src/workflows/definition/settings.ts';
import { t } from '../../../kit/localizer.ts';
import { ADDABLE, KINDS } from '../node-kinds.ts';

const emit = defineEmits<{ add: [type: NodeType] }>();
</script>

<template>
  <div class="kinds" role="toolbar" :aria-label="t('workflows.editor.addNode')">
    <span class="muted lead">{{ t('common.add') }}</span>
    <NButton
      v-for="type in ADDABLE"
      :key="type"
      quaternary
      size="small"
      draggable="true"
      @click="emit('add', type)"
      @dragstart="$event.dataTransfer?.setData('text/plain', type)"
    >
      <template #icon><component :is="KINDS[type].icon" :size="16" aria-hidden="true" /></template>
      {{ t(KINDS[type].name) }}
    </NButton>
  </div>
</template>

<style scoped>
.kinds {
  display: flex;
  align-items: center;
  gap: 2px;
  padding: 8px;
  overflow-x: auto;
}

.lead {
  padding: 0 8px;
}
</style>
