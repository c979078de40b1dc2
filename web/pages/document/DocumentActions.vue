<script setup lang="ts">
import { Ban, RotateCcw } from 'lucide-vue-next';
import { NButton, useMessage } from 'naive-ui';
import { computed } from 'vue';
import type { DocumentDetail } from '../../../server/routes/versions.ts';
import FileButton from '../../components/FileButton.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { revise } from '../../kit/documents.ts';
import { t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';
import EraseButton from './EraseButton.vue';

const props = defineProps<{ document: DocumentDetail }>();
const emit = defineEmits<{ changed: [DocumentDetail] }>();
const toast = useMessage();
const isVoid = computed(() => props.document.status === 'void');

const toggleVoid = useAction(async () => {
  emit('changed', await revise(props.document.callCode, { voided: !isVoid.value }));
});

const attach = useAction(async ([file]: File[]) => {
  if (!file) return;
  const params = { code: props.document.callCode };
  const { unread, ...document } = await api.upload('/api/documents/:code/versions', { params, body: { file } });
  emit('changed', document);
  if (!unread) return;
  const kept = t('document.fileUnread');
  toast.warning(`${kept} ${unread}`, { duration: 10_000, closable: true });
});
</script>

<template>
  <FileButton
    :label="t(document.file ? 'document.replaceFile' : 'document.addFile')"
    :busy="attach.busy"
    @choose="attach.run"
  />
  <NButton :loading="toggleVoid.busy" @click="toggleVoid.run()">
    <template #icon><component :is="isVoid ? RotateCcw : Ban" :size="16" aria-hidden="true" /></template>
    {{ t(isVoid ? 'document.restore' : 'document.voidDocument') }}
  </NButton>
  <EraseButton v-if="hasRole('admin')" :call-code="document.callCode" @changed="emit('changed', $event)" />
</template>
