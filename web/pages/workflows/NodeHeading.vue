<script setup lang="ts">
import { TriangleAlert } from 'lucide-vue-next';
import { inject } from 'vue';
import { t } from '../../kit/localizer.ts';
import type { EditorStep } from './definition.ts';
import { EDITING } from './editor/editing.ts';
import { KINDS, type NodeHighlight, titleOf } from './node-kinds.ts';

defineProps<{
  node: Pick<EditorStep, 'type' | 'data'>;
  /** In place of the one that the node's settings give. */
  summary?: string;
  highlight?: NodeHighlight;
  hasWarning?: boolean;
}>();
const editing = inject(EDITING, null);

const HIGHLIGHT_NAMES = {
  done: 'workflows.highlight.done',
  current: 'workflows.highlight.current',
  failed: 'workflows.highlight.failed',
} as const;
</script>

<template>
  <span class="heading">
    <span class="badge" :class="highlight"
      ><component :is="KINDS[node.type].icon" :size="16" aria-hidden="true" /></span
    >
    <span class="grow words">
      <span class="clip title">{{ titleOf(node) }}</span>
      <span class="clip muted summary">
        {{ summary ?? (KINDS[node.type].summary(node.data, editing) || t('workflows.notSetUp')) }}
      </span>
    </span>
    <TriangleAlert v-if="hasWarning" class="warning" :size="16" role="img" :aria-label="t('workflows.tone.warning')" />
    <span v-if="highlight" class="visually-hidden">{{ t(HIGHLIGHT_NAMES[highlight]) }}</span>
  </span>
</template>

<style scoped>
.heading {
  position: relative;
  display: flex;
  align-items: center;
  gap: 10px;
}

.badge {
  display: flex;
  padding: 8px;
  border-radius: 8px;
  background: var(--sunken);
  color: var(--muted);
  transition: background 0.2s;
}

.done {
  background: var(--accent-soft);
  color: var(--accent);
}

.current {
  background: var(--warning-soft);
  color: var(--warning);
}

.failed {
  background: var(--danger-soft);
  color: var(--danger);
}

.warning {
  flex: none;
  color: var(--warning);
}

.words {
  display: grid;
  line-height: 1.35;
}

.title {
  font-weight: 600;
}

.summary {
  font-size: 12px;
}
</style>
