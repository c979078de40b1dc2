<script setup lang="ts">
import LoadState from '../../../components/LoadState.vue';
import PageFrame from '../../../components/PageFrame.vue';
import { api } from '../../../kit/api.ts';
import { useLoad } from '../../../kit/load.ts';
import { t } from '../../../kit/localizer.ts';
import WorkflowEditor from './WorkflowEditor.vue';

const { id } = defineProps<{ id: string }>();

const opened = useLoad(
  () => Promise.all([api.get('/api/workflows/:id', { params: { id } }), api.get('/api/workflows/choices')]),
  { watch: () => id },
);
</script>

<template>
  <WorkflowEditor v-if="opened.data" :key="opened.data[0].id" :opened="opened.data[0]" :choices="opened.data[1]" />
  <PageFrame v-else :title="t('workflows.workflow')" back="/workflows">
    <LoadState :load="opened" />
  </PageFrame>
</template>
