<script setup lang="ts">
import { NButton } from 'naive-ui';
import type { DocumentDetail } from '../../../server/routes/versions.ts';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ callCode: string }>();
const emit = defineEmits<{ changed: [DocumentDetail] }>();
const decide = useAction(async (decision: 'book' | 'leave_out') => {
  const params = { code: props.callCode };
  await api.post('/api/documents/:code/late', { params, body: { decision } });
  emit('changed', await api.get('/api/documents/:code', { params }));
});
</script>

<template>
  <NButton size="small" :disabled="decide.busy" @click="decide.run('book')">{{ t('document.late.book') }}</NButton>
  <NButton size="small" :disabled="decide.busy" @click="decide.run('leave_out')">
    {{ t('document.late.leaveOut') }}
  </NButton>
</template>
