<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { useRouter } from 'vue-router';
import type { ImportStatus } from '../../../src/etl/imports/import.ts';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { count, type Phrase, plural, say } from '../../kit/voice.ts';
import { pathOf } from '../records/records.ts';
import ImportCounts from './ImportCounts.vue';
import ImportProblems from './ImportProblems.vue';

const props = defineProps<{ job: ImportView }>();
const emit = defineEmits<{ update: [job: ImportView]; restart: []; close: [] }>();
const router = useRouter();
const confirm = useConfirm();

const NOTHING: Phrase = { en: 'Nothing was imported.', id: 'Tidak ada yang diimpor.' };
const OUTCOMES: Partial<Record<ImportStatus, Phrase>> = {
  committed: { en: 'The import is done.', id: 'Impor selesai.' },
  undone: { en: 'The import was undone.', id: 'Impor telah diurungkan.' },
  expired: {
    en: 'This preview has expired. Upload the file again.',
    id: 'Pratinjau ini kedaluwarsa. Unggah lagi berkasnya.',
  },
};

const undo = useAction(async () => {
  const agreed = await confirm({
    title: { en: 'Undo this import?', id: 'Urungkan impor ini?' },
    text: {
      en: 'Its new records are removed, and changed ones get their earlier values. Records edited since stay as they are.',
      id: 'Data barunya dihapus, dan yang berubah kembali ke nilai semula. Data yang diubah sesudahnya tetap.',
    },
    yes: { en: 'Undo', id: 'Urungkan' },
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
    {{ job.error ?? say(OUTCOMES[job.status] ?? NOTHING) }}
  </NAlert>
  <template v-if="job.status === 'committed'">
    <ImportCounts :counts="job.counts" />
    <ImportProblems :job />
  </template>
  <p v-if="job.undo?.keptCount" class="kept">
    {{
      say({
        en: `${plural(job.undo.keptCount, 'record')} stayed, having been edited since:`,
        id: `${count(job.undo.keptCount)} data tetap, karena diubah sesudahnya:`,
      })
    }}
    {{ job.undo.kept.join(', ') }}{{ job.undo.keptCount > job.undo.kept.length ? ', …' : '' }}
  </p>
  <div class="row buttons">
    <NButton v-if="job.undoable" :loading="undo.busy" @click="undo.run()">{{
      say({ en: 'Undo', id: 'Urungkan' })
    }}</NButton>
    <NButton v-if="job.status === 'committed'" type="primary" @click="showRecords">
      {{ say({ en: 'Show the records', id: 'Lihat datanya' }) }}
    </NButton>
    <NButton v-else type="primary" @click="emit('restart')">{{
      say({ en: 'Choose a file', id: 'Pilih berkas' })
    }}</NButton>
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
