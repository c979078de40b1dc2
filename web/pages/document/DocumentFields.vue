<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed } from 'vue';
import type { DocumentDetail } from '../../../server/routes/versions.ts';
import DocumentEditor from '../../components/editor/DocumentEditor.vue';
import { useDraft } from '../../components/editor/draft.ts';
import { guardUnsaved } from '../../components/editor/unsaved.ts';
import { useAction } from '../../kit/action.ts';
import { revise } from '../../kit/documents.ts';
import { say } from '../../kit/voice.ts';

const props = defineProps<{ document: DocumentDetail }>();
const emit = defineEmits<{ changed: [DocumentDetail] }>();
const toast = useMessage();
const draft = useDraft(() => props.document);
guardUnsaved(() => draft.dirty);

/** With nothing typed, the button says that the doubted values are right as they stand. */
const confirms = computed(() => !draft.dirty && props.document.status === 'review');

const save = useAction(async () => {
  emit('changed', await revise(props.document.callCode, confirms.value ? { confirm: true } : draft.changes));
  draft.reset();
  toast.success(say({ en: 'Saved', id: 'Tersimpan' }));
});
</script>

<template>
  <DocumentEditor :document :draft @submit="save.run()">
    <NButton type="primary" attr-type="submit" :loading="save.busy" :disabled="!draft.dirty && !confirms">
      {{ say(confirms ? { en: 'Confirm as it is', id: 'Konfirmasi apa adanya' } : { en: 'Save', id: 'Simpan' }) }}
    </NButton>
    <NButton v-if="draft.dirty" quaternary @click="draft.reset()">{{ say({ en: 'Discard', id: 'Buang' }) }}</NButton>
  </DocumentEditor>
</template>
