<script setup lang="ts">
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';
import RejectDialog from './RejectDialog.vue';

/** `revision` is that of the document on the screen, so that nobody decides on what they have not seen. */
const props = defineProps<{ requestId: string; revision?: number }>();
const emit = defineEmits<{ settled: [] }>();
const rejecting = ref(false);

const deciding = useAction(async (decision: 'approved' | 'rejected', reason?: string) => {
  const body = { decision, revision: props.revision, reason };
  await api.post('/api/approvals/:id', { params: { id: props.requestId }, body }).finally(() => emit('settled'));
  rejecting.value = false;
});
</script>

<template>
  <div class="row">
    <NButton type="primary" :disabled="deciding.busy" @click="deciding.run('approved')">{{
      t('approvals.approve')
    }}</NButton>
    <NButton :disabled="deciding.busy" @click="rejecting = true">{{ t('approvals.reject') }}</NButton>
    <RejectDialog
      v-model:show="rejecting"
      :title="t('approvals.rejectTitle')"
      :hint="t('approvals.reasonHint')"
      :busy="deciding.busy"
      @reject="deciding.run('rejected', $event)"
    />
  </div>
</template>
