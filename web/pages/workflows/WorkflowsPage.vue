<script setup lang="ts">
import { History, Plus, Workflow } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import type { WorkflowView } from '../../../src/workflows/workflow.ts';
import ApprovalList from '../../components/approvals/ApprovalList.vue';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';
import DetailsDialog from './DetailsDialog.vue';
import RunDialog from './runs/RunDialog.vue';
import WorkflowRow from './WorkflowRow.vue';

const router = useRouter();
const library = useLoad(() => api.get('/api/workflows'));
const creating = ref(false);
const starting = ref<WorkflowView | null>(null);
</script>

<template>
  <PageFrame :title="t('workflows.workflows')" :subtitle="t('workflows.subtitle')">
    <template #actions>
      <NButton @click="router.push('/workflows/runs')">
        <template #icon><History :size="16" aria-hidden="true" /></template>
        {{ t('workflows.runs.title') }}
      </NButton>
      <NButton v-if="hasRole('admin')" type="primary" @click="creating = true">
        <template #icon><Plus :size="16" aria-hidden="true" /></template>
        {{ t('workflows.newWorkflow') }}
      </NButton>
    </template>
    <ApprovalList />
    <LoadState v-slot="{ data }" :load="library">
      <ul v-if="data.workflows.length" class="panel bare-list rows">
        <WorkflowRow
          v-for="workflow in data.workflows"
          :key="workflow.id"
          :workflow="workflow"
          @run="starting = workflow"
          @changed="library.reload()"
        />
      </ul>
      <EmptyState
        v-else
        class="panel"
        :icon="Workflow"
        :title="t('workflows.empty')"
        :hint="t('workflows.emptyHint')"
      />
    </LoadState>
    <DetailsDialog v-if="creating" @close="creating = false" @saved="router.push(`/workflows/${$event.id}`)" />
    <RunDialog
      v-if="starting"
      :workflow="starting"
      @close="starting = null"
      @started="router.push(`/workflows/runs/${$event}`)"
    />
  </PageFrame>
</template>

<style scoped>
.rows > * + * {
  border-top: 1px solid var(--line);
}
</style>
