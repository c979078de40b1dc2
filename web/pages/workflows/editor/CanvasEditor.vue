<script setup lang="ts">
import '@vue-flow/core/dist/style.css';
import { Background } from '@vue-flow/background';
import {
  type Connection,
  type EdgeChange,
  type NodeChange,
  type NodeDragEvent,
  useVueFlow,
  VueFlow,
} from '@vue-flow/core';
import { Maximize, ZoomIn, ZoomOut } from 'lucide-vue-next';
import { computed, watch } from 'vue';
import type { NodeType } from '../../../../src/workflows/definition/settings.ts';
import IconButton from '../../../components/IconButton.vue';
import { t } from '../../../kit/localizer.ts';
import { palette } from '../../../kit/theme.ts';
import type { EditorGraph } from '../definition.ts';
import { ADDABLE } from '../node-kinds.ts';
import CanvasNode from './CanvasNode.vue';
import { useEditing } from './editing.ts';
import { addBelow, connect, exitOf, exitsOf, removeNode } from './graph.ts';
import NodePalette from './NodePalette.vue';
import NodePanel from './NodePanel.vue';

const graph = defineModel<EditorGraph>({ required: true });
const editing = useEditing();
const flow = useVueFlow();

const nodeWith = (id: string | null): EditorGraph['nodes'][number] | undefined =>
  graph.value.nodes.find((node) => node.id === id);
const selected = computed(() => nodeWith(editing.selectedId));

const nodes = computed(() =>
  graph.value.nodes.map((node) => ({
    id: node.id,
    type: 'step',
    position: { x: 0, y: 0, ...node.position },
    deletable: node.type !== 'trigger',
    selected: node.id === editing.selectedId,
    data: { node, exits: exitsOf(graph.value, node) },
  })),
);

const edges = computed(() =>
  graph.value.edges.map((edge) => {
    const { source, target } = edge;
    const exit = exitOf(graph.value, edge);
    const lit = editing.took(source, exit);
    return { id: JSON.stringify([source, exit, target]), source, sourceHandle: exit, target, class: lit ? 'lit' : '' };
  }),
);

function onNodesChange(changes: NodeChange[]): void {
  for (const change of changes) {
    if (change.type === 'remove') removeNode(graph.value, change.id);
    if (change.type === 'select' && change.selected) editing.selectedId = change.id;
  }
}

function onEdgesChange(changes: EdgeChange[]): void {
  for (const change of changes) {
    if (change.type === 'remove') connect(graph.value, change.source, change.sourceHandle ?? null, null);
  }
}

function onConnect({ source, sourceHandle, target }: Connection): void {
  connect(graph.value, source, sourceHandle ?? null, target);
}

function onMoved({ nodes: moved }: NodeDragEvent): void {
  for (const { id, position } of moved) Object.assign(nodeWith(id) ?? {}, { position: { ...position } });
}

function add(type: NodeType): void {
  const step = editing.newStep(type);
  addBelow(graph.value, step, selected.value ?? graph.value.nodes.at(-1));
  editing.selectedId = step.id;
  fitsNext = true;
}

function onDrop({ dataTransfer, clientX, clientY }: DragEvent): void {
  const type = ADDABLE.find((known) => known === dataTransfer?.getData('text/plain'));
  if (!type) return;
  const { x, y } = flow.screenToFlowCoordinate({ x: clientX, y: clientY });
  const step = editing.newStep(type);
  graph.value.nodes.push({ ...step, position: { x: Math.round(x) - 110, y: Math.round(y) - 25 } });
  editing.selectedId = step.id;
}

const fit = (): Promise<boolean> => flow.fitView({ maxZoom: 1, padding: 0.15 });
let fitsNext = true;
flow.onNodesInitialized(() => {
  if (fitsNext) void fit();
  fitsNext = false;
});
watch(() => flow.dimensions.value.width, fit);
</script>

<template>
  <div class="panel editor">
    <NodePalette class="palette" @add="add" />
    <div class="canvas">
      <VueFlow
        :nodes="nodes"
        :edges="edges"
        :min-zoom="0.2"
        :delete-key-code="['Delete', 'Backspace']"
        :select-nodes-on-drag="false"
        snap-to-grid
        :snap-grid="[10, 10]"
        @nodes-change="onNodesChange"
        @edges-change="onEdgesChange"
        @connect="onConnect"
        @node-drag-stop="onMoved"
        @pane-click="editing.selectedId = null"
        @dragover.prevent
        @drop.prevent="onDrop"
      >
        <template #node-step="{ data }"><CanvasNode :node="data.node" :exits="data.exits" /></template>
        <Background :gap="20" :color="palette.edge" />
      </VueFlow>
      <div class="zoom">
        <IconButton :icon="ZoomIn" :label="t('workflows.zoomIn')" @click="flow.zoomIn()" />
        <IconButton :icon="ZoomOut" :label="t('workflows.zoomOut')" @click="flow.zoomOut()" />
        <IconButton :icon="Maximize" :label="t('workflows.showAll')" @click="fit" />
      </div>
    </div>
    <NodePanel v-model="graph" class="side" :node="selected" />
  </div>
</template>

<style scoped>
.editor {
  display: grid;
  flex: 1 1 0;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) 340px;
  min-height: 0;
  padding: 0;
  overflow: hidden;
}

.palette {
  grid-column: 1 / -1;
  border-bottom: 1px solid var(--line);
}

.canvas {
  position: relative;
  background: var(--page);
}

.side {
  border-left: 1px solid var(--line);
}

.zoom {
  position: absolute;
  bottom: 8px;
  left: 8px;
  z-index: 5;
  display: flex;
  border: 1px solid var(--line);
  border-radius: 99px;
  background: var(--surface);
}

:deep(.vue-flow__edge-path),
:deep(.vue-flow__connection-path) {
  stroke: var(--edge);
  stroke-width: 2;
}

:deep(.vue-flow__edge.lit .vue-flow__edge-path) {
  stroke: var(--accent);
  stroke-width: 3;
}

:deep(.vue-flow__edge.selected .vue-flow__edge-path),
:deep(.vue-flow__edge:focus-visible .vue-flow__edge-path) {
  stroke: var(--text);
}

@media (max-width: 1000px) {
  .editor {
    grid-template: auto minmax(120px, 1fr) auto / minmax(0, 1fr);
  }

  .side {
    max-height: 36vh;
    border-top: 1px solid var(--line);
    border-left: 0;
  }
}
</style>
