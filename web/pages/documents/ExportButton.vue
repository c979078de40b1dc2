<script setup lang="ts">
import { computed } from 'vue';
import type { DocumentFilter } from '../../../src/documents/filter.ts';
import MenuButton from '../../components/MenuButton.vue';
import { useAction } from '../../kit/action.ts';
import { exportFrom } from '../../kit/exports.ts';
import { say } from '../../kit/voice.ts';

const FORMS = [
  { en: 'Excel workbook', id: 'Buku kerja Excel', path: '/api/export-sheet', format: 'xlsx' },
  { en: 'CSV file', id: 'Berkas CSV', path: '/api/export-sheet', format: 'csv' },
  { en: 'PDF report', id: 'Laporan PDF', path: '/api/export-pdf' },
  { en: 'ZIP of the originals', id: 'ZIP berkas asli', path: '/api/export-zip' },
];

const props = defineProps<{ filter: DocumentFilter }>();
const start = useAction((path: string, format?: string) => exportFrom(path, { ...props.filter, format }));
const choices = computed(() =>
  FORMS.map((form) => ({ label: say(form), run: () => start.run(form.path, form.format) })),
);
</script>

<template>
  <MenuButton :label="say({ en: 'Export', id: 'Ekspor' })" :choices :busy="start.busy" />
</template>
