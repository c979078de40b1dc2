<script setup lang="ts">
import { computed } from 'vue';
import type { DocumentFilter } from '../../../src/documents/filter.ts';
import MenuButton from '../../components/MenuButton.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { downloadExport } from '../../kit/exports.ts';
import { say } from '../../kit/voice.ts';

const props = defineProps<{ filter: DocumentFilter }>();
const asSheet = (format: 'xlsx' | 'csv') => api.post('/api/export-sheet', { body: { ...props.filter, format } });
const FORMATS = [
  { label: { en: 'Excel workbook', id: 'Buku kerja Excel' }, begin: () => asSheet('xlsx') },
  { label: { en: 'CSV file', id: 'Berkas CSV' }, begin: () => asSheet('csv') },
  { label: { en: 'PDF report', id: 'Laporan PDF' }, begin: () => api.post('/api/export-pdf', { body: props.filter }) },
  {
    label: { en: 'ZIP of the originals', id: 'ZIP berkas asli' },
    begin: () => api.post('/api/export-zip', { body: props.filter }),
  },
];

const start = useAction(({ begin }: (typeof FORMATS)[number]) => begin().then(downloadExport));
const choices = computed(() => FORMATS.map((format) => ({ label: say(format.label), run: () => start.run(format) })));
</script>

<template>
  <MenuButton :label="say({ en: 'Export', id: 'Ekspor' })" :choices :busy="start.busy" />
</template>
