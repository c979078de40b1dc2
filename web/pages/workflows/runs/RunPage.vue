<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { RouterLink } from 'vue-router';
import LoadState from '../../../components/LoadState.vue';
import PageFrame from '../../../components/PageFrame.vue';
import { useAction } from '../../../kit/action.ts';
import { api } from '../../../kit/api.ts';
import { pageOf } from '../../../kit/documents.ts';
import { instant } from '../../../kit/format.ts';
import { useLoad } from '../../../kit/load.ts';
import { t } from '../../../kit/localizer.ts';
import { hasRole } from '../../../kit/session.ts';
import { workflowName } from '../naming.ts';
import JsonBlock from './JsonBlock.vue';
import StatusTag from './StatusTag.vue';
import StepLine from './StepLine.vue';
import { describeDocument, isUnderWay, ORIGIN_NAMES } from './status.ts';

const LAST_STEPS = 100;

const { id } = defineProps<{ id: string }>();
const run = useLoad(() => api.get('/api/workflow-runs/:id', { params: { id } }), {
  subject: () => id,
  live: ['progress'],
});
const acting = useAction((verb: 'cancel' | 'retry') =>
  api.post(`/api/workflow-runs/:id/${verb}`, { params: { id } }).finally(run.reload),
);

const showsAll = ref(false);
const hidden = computed(() => (showsAll.value ? 0 : Math.max(0, (run.data?.steps.length ?? 0) - LAST_STEPS)));
</script>

<template>
  <PageFrame :title="run.data ? workflowName(run.data) : t('workflows.run.title')" back="/workflows/runs">
    <template #subtitle>
      <p v-if="run.data" class="row muted">
        <StatusTag :status="run.data.status" />
        {{ instant(run.data.startedAt) }} · {{ t(ORIGIN_NAMES[run.data.origin]) }} ·
        {{ t('workflows.run.version') }} {{ run.data.version }}
        <RouterLink
          v-if="hasRole('admin')"
          :to="{ path: `/workflows/${encodeURIComponent(run.data.workflowId)}`, query: { run: id } }"
        >
          {{ t('workflows.run.showPath') }}
        </RouterLink>
      </p>
      <RouterLink v-if="run.data?.document" :to="pageOf(run.data.document.callCode)">{{
        describeDocument(run.data.document)
      }}</RouterLink>
    </template>
    <template #actions>
      <NButton v-if="run.data && isUnderWay(run.data)" :loading="acting.busy" @click="acting.run('cancel')">
        {{ t('workflows.run.cancel') }}
      </NButton>
      <NButton v-if="run.data?.status === 'failed'" type="primary" :loading="acting.busy" @click="acting.run('retry')">
        {{ t('workflows.run.retry') }}
      </NButton>
    </template>
    <LoadState v-slot="{ data }" :load="run">
      <p v-if="data.error" class="failure" role="alert">{{ data.error }}</p>
      <section class="panel stack">
        <h2>{{ t('workflows.steps') }}</h2>
        <NButton v-if="hidden" @click="showsAll = true">
          {{ t('workflows.run.showEarlier', { count: hidden }) }}
        </NButton>
        <div>
          <StepLine v-for="(step, place) in data.steps.slice(hidden)" :key="hidden + place" :step="step" />
        </div>
        <p v-if="data.status === 'waiting'" class="muted">
          {{ t('workflows.run.awaitsApproval') }}
        </p>
      </section>
      <section v-if="data.status === 'completed'" class="panel stack">
        <h2>{{ t('workflows.result') }}</h2>
        <JsonBlock :value="data.output" />
      </section>
      <details v-else class="panel">
        <summary>{{ t('workflows.state') }}</summary>
        <JsonBlock :value="data.state" />
      </details>
    </LoadState>
  </PageFrame>
</template>

<style scoped>
.failure {
  padding: 12px 16px;
  border-radius: var(--radius);
  background: var(--danger-soft);
  color: var(--danger);
  overflow-wrap: anywhere;
}

section.stack {
  gap: 8px;
}

summary {
  font-size: 15px;
  font-weight: 600;
  cursor: pointer;
}

[open] > summary {
  margin-bottom: 8px;
}
</style>
