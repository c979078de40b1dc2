<script setup lang="ts">
import { Maximize, ZoomIn, ZoomOut } from 'lucide-vue-next';
import { computed, onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watchEffect } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import IconButton from '../../components/IconButton.vue';
import { api, messageOf, withQuery } from '../../kit/api.ts';
import { pageOf } from '../../kit/documents.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { createDrawing, type Drawing, KINDS, labelOf, type NetworkNode } from './network.ts';

const props = defineProps<{ callCode: string }>();
const router = useRouter();
const canvas = useTemplateRef('canvas');
const drawing = shallowRef<Drawing>();
const chosen = ref<NetworkNode>();
/** Per document, how many steps around it are shown. */
const depths = ref({ [props.callCode]: 1 });

const graph = useLoad(
  async () => {
    const parts = await Promise.all(
      Object.entries(depths.value).map(([code, depth]) =>
        api.get('/api/documents/:code/graph', { params: { code }, query: { depth } }),
      ),
    );
    return {
      nodes: [...new Map(parts.flatMap(({ nodes }) => nodes).map((node) => [node.id, node])).values()],
      edges: parts.flatMap(({ edges }) => edges),
      capped: parts.some(({ capped }) => capped),
    };
  },
  { watch: depths, live: ['documents'] },
);
const kinds = computed(() =>
  Object.entries(KINDS).filter(([kind]) => graph.data?.nodes.some(({ group }) => group === kind)),
);
const nodeAt = ({ nodes }: { nodes: string[] }): NetworkNode | undefined =>
  graph.data?.nodes.find(({ id }) => id === nodes[0]);

function pathOf({ group, callCode, label }: NetworkNode): string {
  if (callCode) return pageOf(callCode);
  return withQuery('/documents', { [group === 'User' ? 'person' : group.toLowerCase()]: label });
}

/** A vendor's other documents lie two steps from the one that names it. */
function expand({ id, group, callCode }: NetworkNode): void {
  const buyer = group === 'Vendor' && graph.data?.edges.find(({ to }) => to === id)?.from;
  if (buyer) depths.value = { ...depths.value, [buyer]: 2 };
  else if (callCode) depths.value = { [callCode]: 1, ...depths.value };
}

function zoomBy(factor: number): void {
  drawing.value?.network.moveTo({ scale: drawing.value.network.getScale() * factor });
}

onMounted(() => {
  if (!canvas.value) return;
  drawing.value = createDrawing(canvas.value, props.callCode);
  drawing.value.network.on('click', (click) => {
    chosen.value = nodeAt(click);
    if (chosen.value) expand(chosen.value);
  });
  drawing.value.network.on('doubleClick', () => chosen.value && router.push(pathOf(chosen.value)));
});
onBeforeUnmount(() => drawing.value?.network.destroy());
watchEffect(() => graph.data && drawing.value?.draw(graph.data));
</script>

<template>
  <section class="panel" aria-labelledby="graph">
    <div class="row head">
      <h2 id="graph" class="grow">{{ t('document.graph.title') }}</h2>
      <IconButton size="small" :icon="ZoomOut" :label="t('document.graph.smaller')" @click="zoomBy(0.75)" />
      <IconButton size="small" :icon="ZoomIn" :label="t('document.graph.larger')" @click="zoomBy(1.33)" />
      <IconButton size="small" :icon="Maximize" :label="t('document.graph.fit')" @click="drawing?.network.fit()" />
    </div>
    <div ref="canvas" class="canvas" />
    <ul class="visually-hidden">
      <li v-for="node in graph.data?.nodes" :key="node.id">{{ labelOf(node) }}</li>
    </ul>
    <div class="row muted foot">
      <span v-for="[ kind, look ] in kinds" :key="kind"
        ><i :style="{ background: look.color }" />{{ t(look.label) }}</span
      >
    </div>
    <p class="muted foot" aria-live="polite">
      <template v-if="graph.error">{{ messageOf(graph.error) }}</template>
      <RouterLink v-else-if="chosen" :to="pathOf(chosen)"
        >{{ t('common.open') }} {{ chosen.callCode ?? chosen.label }}</RouterLink
      >
      <template v-else>{{ t('document.graph.hint') }}</template>
      {{ graph.data?.capped ? t('document.graph.capped') : '' }}
    </p>
  </section>
</template>

<style scoped>
section {
  position: relative;
}

.head {
  gap: 2px;
}

.canvas {
  height: min(380px, 80vw);
}

.foot {
  gap: 2px 14px;
  margin-top: 4px;
  font-size: 12px;
}

i {
  display: inline-block;
  width: 9px;
  height: 9px;
  margin-right: 5px;
  border-radius: 50%;
}
</style>
