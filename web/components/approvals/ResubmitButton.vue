<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ callCode: string }>();
const toast = useMessage();

const resubmit = useAction(async () => {
  await api.post('/api/documents/:code/resubmit', { params: { code: props.callCode } });
  toast.success(t('approvals.resubmitted'));
});
</script>

<template>
  <NButton :loading="resubmit.busy" @click="resubmit.run()">{{ t('approvals.resubmit') }}</NButton>
</template>
