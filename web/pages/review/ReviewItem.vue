<script setup lang="ts">
import { ChevronLeft, ChevronRight } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { useTemplateRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { DocumentView } from '../../../src/documents/view.ts';
import DocumentEditor from '../../components/editor/DocumentEditor.vue';
import { useDraft } from '../../components/editor/draft.ts';
import IconButton from '../../components/IconButton.vue';
import { useAction } from '../../kit/action.ts';
import { pageOf } from '../../kit/documents.ts';
import { type LabelKey, t } from '../../kit/localizer.ts';
import { isTouch } from '../../kit/screen.ts';
import { guardUnsaved } from '../../kit/unsaved.ts';
import { useKeys } from './keys.ts';
import type { Queue } from './queue.ts';

const LEGEND: [string, LabelKey][] = [
  ['Enter', 'review.key.confirm'],
  ['Esc', 'review.key.leaveField'],
  ['J', 'review.key.next'],
  ['K', 'review.key.previous'],
  ['V', 'review.key.void'],
  ['U', 'review.key.undo'],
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
    <span v-for="[ key, meaning ] in LEGEND" :key class="key"><kbd>{{ key }}</kbd> {{ t(meaning) }}</span>
  </div>
  <DocumentEditor
    ref="editor"
    :document
    :draft
    :focus-doubt="!isTouch"
    @submit="settle.run({ ...draft.changes, confirm: true })"
  >
    <NButton type="primary" attr-type="submit" :loading="settle.busy">{{ t('common.confirm') }}</NButton>
    <NButton @click="settle.run({ voided: true })">{{ t('review.voidDocument') }}</NButton>
    <div class="turn">
      <IconButton :icon="ChevronLeft" :label="t('review.previous')" @click="move(-1)" />
      <IconButton :icon="ChevronRight" :label="t('review.next')" @click="move(1)" />
    </div>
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

.turn {
  display: flex;
  margin-left: auto;
}

@media (pointer: coarse), (max-width: 760px) {
  .key {
    display: none;
  }
}
</style>
