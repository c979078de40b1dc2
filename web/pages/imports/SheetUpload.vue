<script setup lang="ts">
import { Download, FileUp } from 'lucide-vue-next';
import { NAlert, NButton, NInput, NSelect } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import type { SchemaView } from '../../../src/records/view.ts';
import FormField from '../../components/FormField.vue';
import { api, download, messageOf, urlOf } from '../../kit/api.ts';
import { takeFiles } from '../../kit/files.ts';
import { localeOptions } from '../../kit/regions.ts';
import { locale, say } from '../../kit/voice.ts';
import ProgressBar from './ProgressBar.vue';

const props = defineProps<{ schemas: SchemaView[]; preset?: string }>();
const emit = defineEmits<{ uploaded: [importId: string] }>();

const kinds = computed(() =>
  props.schemas.flatMap(({ name, label, writable }) => (writable ? { value: name, label: say(label) } : [])),
);
const fields = reactive({
  schema_name: props.preset ?? kinds.value[0]?.value ?? '',
  locale: locale.value,
  sheet: '',
  encoding: '',
  delimiter: '',
});
const automatic = say({ en: 'Automatic', id: 'Otomatis' });
/** The share that has been sent, while a file is on its way. */
const sent = ref<number | null>(null);
const refusal = ref('');
const isOver = ref(false);

async function upload(file?: File): Promise<void> {
  isOver.value = false;
  if (!file || sent.value !== null) return;
  refusal.value = '';
  const report = (share: number | null): void => {
    sent.value = share;
  };
  report(0);
  try {
    emit('uploaded', (await api.upload('/api/etl/upload', { body: { ...fields, file } }, report)).importId);
  } catch (error) {
    refusal.value = messageOf(error);
  }
  report(null);
}
</script>

<template>
  <div class="stack">
    <div class="row kind">
      <FormField class="grow" :label="say({ en: 'Kind of record', id: 'Jenis data' })">
        <NSelect v-model:value="fields.schema_name" :options="kinds" />
      </FormField>
      <NButton @click="download(urlOf('/api/etl/template/:schema', { params: { schema: fields.schema_name } }))">
        <template #icon><Download :size="16" aria-hidden="true" /></template>
        {{ say({ en: 'Template', id: 'Templat' }) }}
      </NButton>
    </div>
    <ProgressBar v-if="sent !== null" :label="say({ en: 'Uploading', id: 'Mengunggah' })" :share="sent" />
    <div v-else class="drop" :class="{ over: isOver }">
      <FileUp :size="28" aria-hidden="true" />
      <strong>{{ say({ en: 'Drop a file here, or choose one', id: 'Lepaskan berkas di sini, atau pilih' }) }}</strong>
      <span class="muted">.xlsx, .xls, .csv, .tsv, .txt</span>
      <input
        type="file"
        accept=".xlsx,.xlsm,.xls,.csv,.tsv,.txt"
        :aria-label="say({ en: 'File to import', id: 'Berkas yang diimpor' })"
        @change="upload(takeFiles($event)[0])"
        @dragover.prevent="isOver = true"
        @dragleave="isOver = false"
        @drop.prevent="upload($event.dataTransfer?.files[0])"
      >
    </div>
    <NAlert v-if="refusal" type="error" :bordered="false">{{ refusal }}</NAlert>
    <details>
      <summary class="muted">{{ say({ en: 'How to read the file', id: 'Cara membaca berkas' }) }}</summary>
      <div class="hints">
        <FormField :label="say({ en: 'Numbers and dates, where unclear', id: 'Angka dan tanggal, jika tidak jelas' })">
          <NSelect v-model:value="fields.locale" :options="localeOptions(locale)" />
        </FormField>
        <FormField :label="say({ en: 'Sheet of the workbook', id: 'Nama sheet' })">
          <NInput v-model:value="fields.sheet" :placeholder="automatic" />
        </FormField>
        <FormField :label="say({ en: 'Encoding of a text file', id: 'Pengodean berkas teks' })">
          <NInput v-model:value="fields.encoding" :placeholder="automatic" />
        </FormField>
        <FormField :label="say({ en: 'Mark between columns', id: 'Pemisah kolom' })">
          <NInput v-model:value="fields.delimiter" :maxlength="1" :placeholder="automatic" />
        </FormField>
      </div>
    </details>
  </div>
</template>

<style scoped>
.kind {
  align-items: flex-end;
}

.drop {
  position: relative;
  display: grid;
  justify-items: center;
  gap: 4px;
  padding: 40px 16px;
  border: 2px dashed var(--edge);
  border-radius: var(--radius);
  text-align: center;
}

.drop:is(:hover, :focus-within, .over) {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.drop input {
  position: absolute;
  inset: 0;
  width: 100%;
  opacity: 0;
  cursor: pointer;
}

summary {
  cursor: pointer;
}

.hints {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(220px, 1fr));
  gap: 12px;
  margin-top: 12px;
}
</style>
