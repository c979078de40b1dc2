<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed } from 'vue';
import type { DocumentDetail } from '../../../server/routes/versions.ts';
import DocumentEditor from '../../components/editor/DocumentEditor.vue';
import { useDraft } from '../../components/editor/draft.ts';
import { useAction } from '../../kit/action.ts';
import { revise } from '../../kit/documents.ts';
import { t } from '../../kit/localizer.ts';
import { guardUnsaved } from '../../kit/unsaved.ts';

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
  toast.success(t('common.saved'));
});
</script>

<template>
  <DocumentEditor :document :draft @submit="save.run()">
    <NButton type="primary" attr-type="submit" :loading="save.busy" :disabled="!draft.dirty && !confirms">
      {{ t(confirms ? 'document.confirmAsIs' : 'common.save') }}
    </NButton>
    <NButton v-if="draft.dirty" quaternary @click="draft.reset()">{{ t('common.discard') }}</NButton>
  </DocumentEditor>
</template>
