<script setup lang="ts">
import { ArrowDown, ArrowUp, ChevronRight, Trash2 } from 'lucide-vue-next';
import { computed, useTemplateRef, watchPostEffect } from 'vue';
import IconButton from '../../../components/IconButton.vue';
import { t } from '../../../kit/localizer.ts';
import type { EditorStep } from '../definition.ts';
import NodeForm from '../forms/NodeForm.vue';
import NodeHeading from '../NodeHeading.vue';
import { useEditing } from './editing.ts';

const { step } = defineProps<{ step: EditorStep; branches: string[]; canRise: boolean; canSink: boolean }>();
const emit = defineEmits<{ move: [by: number]; remove: [] }>();

const editing = useEditing();
const card = useTemplateRef('card');
const open = computed(() => editing.selectedId === step.id);

watchPostEffect(() => {
  if (open.value) card.value?.scrollIntoView({ block: 'nearest' });
});

function dropCase(value: string): void {
  delete step.branches?.[value];
}
</script>

<template>
  <div ref="card" class="panel card" :class="editing.highlightOf(step.id)">
    <button type="button" class="top" :aria-expanded="open" @click="editing.selectedId = open ? null : step.id">
      <NodeHeading
        class="grow"
        :node="step"
        :has-warning="editing.warningsAt(step.id).length > 0"
        :highlight="editing.highlightOf(step.id)"
      />
      <ChevronRight class="muted" :class="{ open }" :size="16" aria-hidden="true" />
    </button>
    <div v-if="open" class="stack body">
      <NodeForm :node="step" :branches="branches" @drop-case="dropCase" />
      <div v-if="step.type !== 'trigger'" class="row">
        <code class="grow clip muted">{{ step.id }}</code>
        <IconButton
          :icon="ArrowUp"
          :label="t('workflows.editor.moveUp')"
          :disabled="!canRise"
          @click="emit('move', -1)"
        />
        <IconButton
          :icon="ArrowDown"
          :label="t('workflows.editor.moveDown')"
          :disabled="!canSink"
          @click="emit('move', 1)"
        />
        <IconButton :icon="Trash2" :label="t('common.remove')" @click="emit('remove')" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.card {
  padding: 0;
}

.done {
  border-color: var(--accent);
}

.current {
  border-color: var(--warning);
}

.failed {
  border-color: var(--danger);
}

.top {
  display: flex;
  align-items: center;
  gap: 8px;
  width: 100%;
  padding: 10px 12px;
  border: 0;
  border-radius: inherit;
  background: none;
  color: inherit;
  font: inherit;
  text-align: left;
  outline-offset: -2px;
  cursor: pointer;
}

.open {
  rotate: 90deg;
}

.body {
  padding: 12px;
  border-top: 1px solid var(--line);
}
</style>
