<script setup lang="ts">
import { History, Plus, Workflow } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import type { WorkflowView } from '../../../src/workflows/workflow.ts';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { hasRole } from '../../kit/session.ts';
import { say } from '../../kit/voice.ts';
import ApprovalList from './ApprovalList.vue';
import DetailsDialog from './DetailsDialog.vue';
import RunDialog from './runs/RunDialog.vue';
import WorkflowRow from './WorkflowRow.vue';

const router = useRouter();
const library = useLoad(() => api.get('/api/workflows'));
const creating = ref(false);
const starting = ref<WorkflowView | null>(null);
</script>

<template>
  <PageFrame
    :title="say({ en: 'Workflows', id: 'Alur kerja' })"
    :subtitle="
      say({ en: 'Rules that Arsip follows for your office.', id: 'Aturan yang dijalankan Arsip untuk kantor Anda.' })
    "
  >
    <template #actions>
      <NButton @click="router.push('/workflows/runs')">
        <template #icon><History :size="16" aria-hidden="true" /></template>
        {{ say({ en: 'Runs', id: 'Riwayat' }) }}
      </NButton>
      <NButton v-if="hasRole('admin')" type="primary" @click="creating = true">
        <template #icon><Plus :size="16" aria-hidden="true" /></template>
        {{ say({ en: 'New workflow', id: 'Alur kerja baru' }) }}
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
        :title="say({ en: 'No workflows to start', id: 'Belum ada alur kerja' })"
        :hint="
          say({
            en: 'An admin builds workflows and says who may start each.',
            id: 'Admin membuat alur kerja dan menentukan siapa yang boleh menjalankannya.',
          })
        "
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
