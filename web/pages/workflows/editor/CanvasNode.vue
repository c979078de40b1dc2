<script setup lang="ts">
import { Handle, Position, useVueFlow } from '@vue-flow/core';
import { watch } from 'vue';
import type { EditorStep } from '../definition.ts';
import NodeHeading from '../NodeHeading.vue';
import { branchName } from '../node-kinds.ts';
import { useEditing } from './editing.ts';
import type { Exit } from './graph.ts';

const { node, exits } = defineProps<{ node: EditorStep; exits: Exit[] }>();
const editing = useEditing();
const { updateNodeInternals } = useVueFlow();

// A new case moves the other handles, and their edges must follow.
watch(
  () => exits.join('\n'),
  () => updateNodeInternals([node.id]),
  { flush: 'post' },
);
</script>

<template>
  <div class="node" :class="[editing.highlightOf(node.id), { selected: editing.selectedId === node.id }]">
    <Handle v-if="node.type !== 'trigger'" type="target" :position="Position.Top" />
    <NodeHeading
      class="top"
      :node="node"
      :has-warning="editing.warningsAt(node.id).length > 0"
      :highlight="editing.highlightOf(node.id)"
    />
    <Handle v-if="exits[0] === null" type="source" :position="Position.Bottom" />
    <div v-else-if="exits.length" class="exits">
      <div v-for="exit in exits" :key="String(exit)" class="exit" :class="{ taken: editing.took(node.id, exit) }">
        <p class="clip">{{ branchName(node.type, String(exit)) }}</p>
        <Handle :id="String(exit)" type="source" :position="Position.Bottom" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.node {
  width: 220px;
  border: 1px solid var(--edge);
  border-radius: 10px;
  background: var(--surface);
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

.selected,
:focus-visible > .node {
  outline: 2px solid var(--accent);
  outline-offset: 2px;
}

.top {
  padding: 9px 10px;
}

.exits {
  display: flex;
  border-top: 1px solid var(--line);
}

.exit {
  position: relative;
  flex: 1;
  min-width: 0;
  padding: 2px 4px 7px;
  color: var(--muted);
  font-size: 12px;
  text-align: center;
}

.taken {
  color: var(--accent);
  font-weight: 600;
}

.vue-flow__handle {
  width: 12px;
  height: 12px;
  border: 2px solid var(--surface);
  border-radius: 50%;
  background: var(--muted);
}

.vue-flow__handle:hover {
  background: var(--accent);
}
</style>
