<script setup lang="ts">
import { NButton, NInput } from 'naive-ui';
import { ref } from 'vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';
import FormDialog from '../FormDialog.vue';
import FormField from '../FormField.vue';

/** `revision` is that of the document on the screen, so that nobody decides on what they have not seen. */
const props = defineProps<{ requestId: string; revision?: number }>();
const emit = defineEmits<{ settled: [] }>();
const rejecting = ref(false);
const reason = ref('');

const deciding = useAction(async (decision: 'approved' | 'rejected') => {
  const body = { decision, revision: props.revision, reason: decision === 'rejected' ? reason.value : undefined };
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
    <FormDialog
      v-model:show="rejecting"
      :title="t('approvals.rejectTitle')"
      :submit-label="t('approvals.reject')"
      :busy="deciding.busy"
      @submit="deciding.run('rejected')"
    >
      <FormField :label="t('approvals.reason')" :hint="t('approvals.reasonHint')">
        <NInput v-model:value="reason" type="textarea" placeholder="" :maxlength="1000" :autosize="{ minRows: 2 }" />
      </FormField>
    </FormDialog>
  </div>
</template>
