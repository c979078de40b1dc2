<script setup lang="ts">
import type { Chart } from 'chart.js';
import { onBeforeUnmount, useTemplateRef, watchPostEffect } from 'vue';
import { useRouter } from 'vue-router';
import ErrorState from '../../components/ErrorState.vue';
import { useLoad } from '../../kit/load.ts';
import type { ChartSpec } from './charts.ts';

const props = defineProps<{ picture: ChartSpec; label: string }>();
const router = useRouter();
const canvas = useTemplateRef('canvas');
const charts = useLoad(() => import('./charts.ts'));
let chart: Chart | undefined;

watchPostEffect(() => {
  if (canvas.value) chart = charts.data?.draw(canvas.value, props.picture, (path) => router.push(path));
});
onBeforeUnmount(() => chart?.destroy());
</script>

<template>
  <div class="chart">
    <ErrorState v-if="charts.error" :error="charts.error" @retry="router.go(0)" />
    <canvas v-else ref="canvas" role="img" :aria-label="label" />
  </div>
</template>

<style scoped>
/* chart.js sizes the canvas to this box, so the canvas must not size the box. */
.chart {
  position: relative;
}

canvas {
  position: absolute;
}
</style>
