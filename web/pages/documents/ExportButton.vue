<script setup lang="ts">
import { computed } from 'vue';
import type { DocumentFilter } from '../../../src/documents/filter.ts';
import MenuButton from '../../components/MenuButton.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { downloadExport } from '../../kit/exports.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ filter: DocumentFilter }>();
const asSheet = (format: 'xlsx' | 'csv') => api.post('/api/export-sheet', { body: { ...props.filter, format } });
const FORMATS = [
  { label: 'documents.export.xlsx', begin: () => asSheet('xlsx') },
  { label: 'documents.export.csv', begin: () => asSheet('csv') },
  { label: 'documents.export.pdf', begin: () => api.post('/api/export-pdf', { body: props.filter }) },
  {
    label: 'documents.export.zip',
    begin: () => api.post('/api/export-zip', { body: props.filter }),
  },
] as const;

const start = useAction(({ begin }: (typeof FORMATS)[number]) => begin().then(downloadExport));
const choices = computed(() => FORMATS.map((format) => ({ label: t(format.label), run: () => start.run(format) })));
</script>

<template>
  <MenuButton :label="t('documents.export')" :choices :busy="start.busy" />
</template>
