<script setup lang="ts">
import { Download, FileUp } from 'lucide-vue-next';
import { NAlert, NButton, NInput, NSelect } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import type { SchemaView } from '../../../src/records/view.ts';
import FormField from '../../components/FormField.vue';
import { api, download, messageOf, urlOf } from '../../kit/api.ts';
import { takeFiles } from '../../kit/files.ts';
import { locale, say, t } from '../../kit/localizer.ts';
import { localeOptions } from '../../kit/regions.ts';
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
const automatic = t('imports.automatic');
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
      <FormField class="grow" :label="t('imports.kindOfRecord')">
        <NSelect v-model:value="fields.schema_name" :options="kinds" />
      </FormField>
      <NButton @click="download(urlOf('/api/etl/template/:schema', { params: { schema: fields.schema_name } }))">
        <template #icon><Download :size="16" aria-hidden="true" /></template>
        {{ t('imports.template') }}
      </NButton>
    </div>
    <ProgressBar v-if="sent !== null" :label="t('imports.uploading')" :share="sent" />
    <div v-else class="drop" :class="{ over: isOver }">
      <FileUp :size="28" aria-hidden="true" />
      <strong>{{ t('imports.upload.drop') }}</strong>
      <span class="muted">.xlsx, .xls, .csv, .tsv, .txt</span>
      <input
        type="file"
        accept=".xlsx,.xlsm,.xls,.ods,.html,.htm,.csv,.tsv,.txt"
        :aria-label="t('imports.upload.file')"
        @change="upload(takeFiles($event)[0])"
        @dragover.prevent="isOver = true"
        @dragleave="isOver = false"
        @drop.prevent="upload($event.dataTransfer?.files[0])"
      >
    </div>
    <NAlert v-if="refusal" type="error" :bordered="false">{{ refusal }}</NAlert>
    <details>
      <summary class="muted">{{ t('imports.upload.hints') }}</summary>
      <div class="hints">
        <FormField :label="t('imports.upload.locale')">
          <NSelect v-model:value="fields.locale" :options="localeOptions(locale)" />
        </FormField>
        <FormField :label="t('imports.upload.sheet')">
          <NInput v-model:value="fields.sheet" :placeholder="automatic" />
        </FormField>
        <FormField :label="t('imports.upload.encoding')">
          <NInput v-model:value="fields.encoding" :placeholder="automatic" />
        </FormField>
        <FormField :label="t('imports.upload.delimiter')">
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
