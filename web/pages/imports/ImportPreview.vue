<script setup lang="ts">
import { NButton, NCheckbox } from 'naive-ui';
import { computed, ref } from 'vue';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import type { SchemaView } from '../../../src/records/view.ts';
import LoadState from '../../components/LoadState.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import RecordTable from '../records/RecordTable.vue';
import ImportCounts from './ImportCounts.vue';
import ImportOptions from './ImportOptions.vue';
import ImportProblems from './ImportProblems.vue';

const PREVIEW_RECORDS = 5;

const props = defineProps<{ job: ImportView; schema: SchemaView }>();
const emit = defineEmits<{ update: [job: ImportView] }>();

const { importId } = props.job;
const first = useLoad(() =>
  api.get('/api/etl/preview/:id', { params: { id: importId }, query: { limit: PREVIEW_RECORDS } }),
);
const skipInvalid = ref(false);
const writes = computed(() => props.job.counts.create + props.job.counts.update);
const hasFaults = computed(() => props.job.problems.some(({ warning }) => !warning));

const order = (send: () => Promise<ImportView>): Promise<void> => send().then((job) => emit('update', job));
const recount = useAction((changes: Partial<ImportView['options']>) =>
  order(() =>
    api.patch('/api/etl/imports/:id', { params: { id: importId }, body: { ...props.job.options, ...changes } }),
  ),
);
const commit = useAction(() =>
  order(() =>
    api.post('/api/etl/commit/:id', {
      params: { id: importId },
      body: { ...props.job.options, skip_invalid: skipInvalid.value },
    }),
  ),
);
const discard = useAction(() => order(() => api.delete('/api/etl/imports/:id', { params: { id: importId } })));
</script>

<template>
  <div class="stack preview">
    <ImportCounts :counts="job.counts" />
    <p v-if="job.summary.length" class="summary">{{ job.summary.join(' ') }}</p>
    <ImportProblems :job />
    <NCheckbox v-if="hasFaults" v-model:checked="skipInvalid">{{ t('imports.skipInvalid') }}</NCheckbox>
    <LoadState v-slot="{ data }" :load="first">
      <div v-if="data.length" class="stack tight">
        <h3>{{ t('imports.firstRecords') }}</h3>
        <RecordTable :schema :records="data" />
      </div>
    </LoadState>
    <ul v-if="job.notes.length" class="bare-list muted notes">
      <li v-for="note in job.notes" :key="note">{{ note }}</li>
    </ul>
    <slot />
    <div class="stack tight">
      <ImportOptions :options="job.options" :schema :disabled="recount.busy" @change="recount.run" />
      <NCheckbox
        v-if="job.spending?.alreadyFiled.count"
        :checked="Boolean(job.options.skip_filed)"
        :disabled="recount.busy"
        @update:checked="recount.run({ skip_filed: $event })"
      >
        {{ t('imports.options.skipFiled') }}
      </NCheckbox>
    </div>
    <div class="row buttons">
      <NButton :loading="discard.busy" @click="discard.run()">{{ t('common.discard') }}</NButton>
      <NButton
        type="primary"
        :loading="commit.busy"
        :disabled="!writes || recount.busy || (hasFaults && !skipInvalid)"
        @click="commit.run()"
      >
        {{ writes ? t('imports.commit', { count: writes }) : t('imports.nothingToImport') }}
      </NButton>
    </div>
  </div>
</template>

<style scoped>
.tight {
  gap: 8px;
}

.summary {
  margin: 0;
  overflow-wrap: anywhere;
}

.notes {
  font-size: 13px;
  overflow-wrap: anywhere;
}

.buttons {
  position: sticky;
  bottom: 0;
  justify-content: flex-end;
  margin-block: -8px;
  padding-block: 8px;
  background: var(--surface);
}
</style>
