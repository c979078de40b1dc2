<script setup lang="ts">
import { NTag } from 'naive-ui';
import { computed } from 'vue';
import type { DocumentView } from '../../src/documents/view.ts';
import { type Phrase, say } from '../kit/voice.ts';

const MARKS: Record<string, Phrase & { type: 'default' | 'success' | 'info' | 'warning' | 'error' }> = {
  review: { type: 'warning', en: 'To review', id: 'Perlu ditinjau' },
  void: { type: 'error', en: 'Void', id: 'Batal' },
  superseded: { type: 'info', en: 'Replaced', id: 'Diganti' },
  pending: { type: 'info', en: 'Awaits approval', id: 'Menunggu persetujuan' },
  approved: { type: 'success', en: 'Approved', id: 'Disetujui' },
  rejected: { type: 'error', en: 'Rejected', id: 'Ditolak' },
  expired: { type: 'warning', en: 'Approval expired', id: 'Persetujuan kedaluwarsa' },
};

const props = defineProps<{ document: DocumentView }>();
const marks = computed(() => {
  const { status, supersededBy, approval } = props.document;
  return [status, supersededBy ? 'superseded' : '', approval?.status ?? ''].flatMap((name) => MARKS[name] ?? []);
});
</script>

<template>
  <NTag v-for="mark in marks" :key="mark.en" :type="mark.type" size="small" round :bordered="false">{{
    say(mark)
  }}</NTag>
</template>
