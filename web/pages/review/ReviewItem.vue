<script setup lang="ts">
import { ChevronLeft, ChevronRight } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { useTemplateRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { DocumentView } from '../../../src/documents/view.ts';
import DocumentEditor from '../../components/editor/DocumentEditor.vue';
import { useDraft } from '../../components/editor/draft.ts';
import { guardUnsaved } from '../../components/editor/unsaved.ts';
import IconButton from '../../components/IconButton.vue';
import { useAction } from '../../kit/action.ts';
import { pageOf } from '../../kit/documents.ts';
import { isTouch } from '../../kit/screen.ts';
import { type Phrase, say } from '../../kit/voice.ts';
import { useKeys } from './keys.ts';
import type { Queue } from './queue.ts';

const LEGEND: [string, Phrase][] = [
  ['Enter', { en: 'confirm', id: 'konfirmasi' }],
  ['Esc', { en: 'leave the field', id: 'keluar dari kolom' }],
  ['J', { en: 'next', id: 'berikutnya' }],
  ['K', { en: 'previous', id: 'sebelumnya' }],
  ['V', { en: 'void', id: 'batalkan' }],
  ['U', { en: 'undo', id: 'urungkan' }],
];

const props = defineProps<{ document: DocumentView; queue: Queue }>();
const editor = useTemplateRef('editor');
const draft = useDraft(() => props.document);
const mayLeave = guardUnsaved(() => draft.dirty);
const settle = useAction(props.queue.settle);

async function move(step: 1 | -1): Promise<void> {
  if (!settle.busy && (await mayLeave())) props.queue.move(step);
}

useKeys({
  enter: () => editor.value?.submit(),
  escape: () => window.document.querySelector<HTMLElement>('input:focus')?.blur(),
  j: () => move(1),
  k: () => move(-1),
  pagedown: () => move(1),
  pageup: () => move(-1),
  v: () => settle.run({ voided: true }),
});
</script>

<template>
  <div class="row muted legend">
    <RouterLink class="mono" :to="pageOf(document.callCode)">{{ document.callCode }}</RouterLink>
    <span v-for="[ key, meaning ] in LEGEND" :key class="key"><kbd>{{ key }}</kbd> {{ say(meaning) }}</span>
  </div>
  <DocumentEditor
    ref="editor"
    :document
    :draft
    :focus-doubt="!isTouch"
    @submit="settle.run({ ...draft.changes, confirm: true })"
  >
    <NButton type="primary" attr-type="submit" :loading="settle.busy">{{
      say({ en: 'Confirm', id: 'Konfirmasi' })
    }}</NButton>
    <NButton @click="settle.run({ voided: true })">{{ say({ en: 'Void', id: 'Batalkan dokumen' }) }}</NButton>
    <span class="grow" />
    <IconButton :icon="ChevronLeft" :label="say({ en: 'Previous', id: 'Sebelumnya' })" @click="move(-1)" />
    <IconButton :icon="ChevronRight" :label="say({ en: 'Next', id: 'Berikutnya' })" @click="move(1)" />
  </DocumentEditor>
</template>

<style scoped>
.legend {
  gap: 8px 14px;
  font-size: 12px;
}

a {
  margin-right: auto;
}

@media (pointer: coarse), (max-width: 760px) {
  .key {
    display: none;
  }
}
</style>
