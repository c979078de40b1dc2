<script setup lang="ts">
import { Trash2, X } from 'lucide-vue-next';
import { NSelect } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import IconButton from '../../../components/IconButton.vue';
import { t } from '../../../kit/localizer.ts';
import type { EditorGraph, EditorStep } from '../definition.ts';
import NodeForm from '../forms/NodeForm.vue';
import NodeHeading from '../NodeHeading.vue';
import { branchName, titleOf } from '../node-kinds.ts';
import { useEditing } from './editing.ts';
import { connect, edgeAt, exitsOf, removeNode } from './graph.ts';

const graph = defineModel<EditorGraph>({ required: true });
const { node } = defineProps<{ node?: EditorStep }>();
const editing = useEditing();

const exits = computed(() => (node ? exitsOf(graph.value, node) : []));
const targets = computed(() => [
  { value: '', label: t('workflows.editor.stopHere') },
  ...graph.value.nodes
    .filter(({ type }) => type !== 'trigger')
    .map((other) => ({ value: other.id, label: `${titleOf(other)} (${other.id})` })),
]);
</script>

<template>
  <section class="stack properties" :aria-label="t('workflows.editor.properties')">
    <template v-if="node">
      <div class="row head">
        <NodeHeading class="grow" :node="node" :summary="node.id" />
        <IconButton
          v-if="node.type !== 'trigger'"
          :icon="Trash2"
          :label="t('common.remove')"
          @click="removeNode(graph, node.id)"
        />
        <IconButton :icon="X" :label="t('common.close')" @click="editing.selectedId = null" />
      </div>
      <NodeForm
        :key="node.id"
        :node="node"
        :branches="exits.filter((exit) => exit !== null)"
        @drop-case="connect(graph, node.id, $event, null)"
      />
      <FormField
        v-for="exit in exits"
        :key="`${node.id} ${exit}`"
        :label="
          exit === null
            ? t('workflows.editor.next')
            : t('workflows.editor.branchGoesTo', { branch: branchName(node.type, exit) })
        "
      >
        <NSelect
          :value="edgeAt(graph, node.id, exit)?.target ?? ''"
          :options="targets"
          @update:value="connect(graph, node.id, exit, $event)"
        />
      </FormField>
    </template>
    <p v-else class="muted">
      {{ t('workflows.editor.hint') }}
    </p>
  </section>
</template>

<style scoped>
.properties {
  padding: 16px;
  overflow-y: auto;
}

.head {
  flex-wrap: nowrap;
  gap: 0;
}
</style>
