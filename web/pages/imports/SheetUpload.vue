<script setup lang="ts">
import { Download } from 'lucide-vue-next';
import { NAlert, NButton, NInput, NSelect } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import type { SchemaView } from '../../../src/records/view.ts';
import FileField from '../../components/FileField.vue';
import FormField from '../../components/FormField.vue';
import { api, download, messageOf, urlOf } from '../../kit/api.ts';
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

async function upload(file: File): Promise<void> {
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
    <FileField
      v-else
      :label="t('imports.upload.file')"
      hint=".xlsx, .xls, .csv, .tsv, .txt"
      accept=".xlsx,.xlsm,.xls,.ods,.html,.htm,.csv,.tsv,.txt"
      @choose="upload"
    />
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
