<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { useRouter } from 'vue-router';
import type { ImportStatus } from '../../../src/etl/imports/import.ts';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { type LabelKey, t } from '../../kit/localizer.ts';
import { pathOf } from '../records/records.ts';
import ImportCounts from './ImportCounts.vue';
import ImportProblems from './ImportProblems.vue';

const props = defineProps<{ job: ImportView }>();
const emit = defineEmits<{ update: [job: ImportView]; restart: []; close: [] }>();
const router = useRouter();
const confirm = useConfirm();

const NOTHING: LabelKey = 'imports.outcome.nothing';
const OUTCOMES: Partial<Record<ImportStatus, LabelKey>> = {
  committed: 'imports.outcome.done',
  undone: 'imports.outcome.undone',
  expired: 'imports.outcome.expired',
};

const undo = useAction(async () => {
  const agreed = await confirm({
    title: t('imports.undo.title'),
    text: t('imports.undo.text'),
    yes: t('common.undo'),
  });
  if (agreed) emit('update', await api.post('/api/etl/undo/:id', { params: { id: props.job.importId } }));
});

async function showRecords(): Promise<void> {
  await router.push(pathOf(props.job.schema));
  emit('close');
}
</script>

<template>
  <NAlert :type="job.error ? 'error' : job.status === 'committed' ? 'success' : 'info'" :bordered="false">
    {{ job.error ?? t(OUTCOMES[job.status] ?? NOTHING) }}
  </NAlert>
  <template v-if="job.status === 'committed'">
    <ImportCounts :counts="job.counts" />
    <ImportProblems :job />
  </template>
  <p v-if="job.undo?.keptCount" class="kept">
    {{ t('imports.undo.kept', { count: job.undo.keptCount }) }}
    {{ job.undo.kept.join(', ') }}{{ job.undo.keptCount > job.undo.kept.length ? ', …' : '' }}
  </p>
  <div class="row buttons">
    <NButton v-if="job.undoable" :loading="undo.busy" @click="undo.run()">{{ t('common.undo') }}</NButton>
    <NButton v-if="job.status === 'committed'" type="primary" @click="showRecords">
      {{ t('imports.showRecords') }}
    </NButton>
    <NButton v-else type="primary" @click="emit('restart')">{{ t('imports.chooseFile') }}</NButton>
  </div>
</template>

<style scoped>
.kept {
  overflow-wrap: anywhere;
}

.buttons {
  justify-content: flex-end;
}
</style>
