<script setup lang="ts">
import { computed, watch } from 'vue';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import type { SchemaView } from '../../../src/records/view.ts';
import LoadState from '../../components/LoadState.vue';
import { count } from '../../kit/format.ts';
import { say, t } from '../../kit/localizer.ts';
import { useImport } from './follow.ts';
import ImportColumns from './ImportColumns.vue';
import ImportOutcome from './ImportOutcome.vue';
import ImportPreview from './ImportPreview.vue';
import ProgressBar from './ProgressBar.vue';
import { STATUSES } from './statuses.ts';

const props = defineProps<{ importId: string; schemas: SchemaView[] }>();
const emit = defineEmits<{ changed: []; restart: []; remapped: [importId: string]; close: [] }>();

const { load, progress } = useImport(props.importId);
const schema = computed(() => props.schemas.find(({ name }) => name === load.data?.schema));
const detail = computed(() => [progress.value.processed, progress.value.total].filter(Boolean).map(count).join(' / '));
watch(
  () => load.data?.status,
  (status, before) => {
    emit('changed');
    // The live event may come before the answer to Discard, which then has no preview left to tell.
    if (status === 'cancelled' && before === 'ready') emit('restart');
  },
);

function show(job: ImportView): void {
  load.data = job;
  if (job.status === 'cancelled') {
    emit('changed');
    emit('restart');
  }
}
</script>

<template>
  <LoadState v-slot="{ data: job }" :load>
    <p class="muted file">
      {{ job.fileName }}{{ job.sheet && ` · ${job.sheet}` }} → {{ schema ? say(schema.label) : job.schema }}
    </p>
    <ProgressBar
      v-if="STATUSES[job.status].isWorking"
      :label="t(STATUSES[job.status].label)"
      :share="progress.total && progress.processed / progress.total"
      :detail="progress.processed ? detail : ''"
    />
    <ImportPreview v-else-if="job.status === 'ready' && schema" :job :schema @update="show">
      <ImportColumns :job :schema @remapped="emit('remapped', $event)" />
    </ImportPreview>
    <ImportOutcome v-else :job @update="show" @restart="emit('restart')" @close="emit('close')" />
    <ImportColumns v-if="job.status === 'failed' && schema" :job :schema open @remapped="emit('remapped', $event)" />
  </LoadState>
</template>

<style scoped>
.file {
  margin-top: -16px;
  overflow-wrap: anywhere;
}
</style>
