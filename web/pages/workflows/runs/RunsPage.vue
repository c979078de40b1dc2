<script setup lang="ts">
import { History } from 'lucide-vue-next';
import { NSelect } from 'naive-ui';
import { computed, ref } from 'vue';
import { RouterLink, useRoute } from 'vue-router';
import type { RunStatus } from '../../../../src/workflows/runs/run.ts';
import EmptyState from '../../../components/EmptyState.vue';
import FormField from '../../../components/FormField.vue';
import LoadState from '../../../components/LoadState.vue';
import MoreButton from '../../../components/MoreButton.vue';
import PageFrame from '../../../components/PageFrame.vue';
import { api } from '../../../kit/api.ts';
import { optionsFrom } from '../../../kit/choices.ts';
import { instant } from '../../../kit/format.ts';
import { t } from '../../../kit/localizer.ts';
import { usePages } from '../../../kit/paging.ts';
import { workflowName } from '../naming.ts';
import StatusTag from './StatusTag.vue';
import { describeDocument, ORIGIN_NAMES, STATUS_NAMES } from './status.ts';

const route = useRoute();
const status = ref<RunStatus | ''>('');
const workflowId = computed(() => String(route.query.workflow ?? ''));
const pages = usePages(
  async (cursor) => {
    const query = { workflowId: workflowId.value, status: status.value || null, cursor };
    const { runs, next } = await api.get('/api/workflow-runs', { query });
    return { items: runs, next };
  },
  { watch: [workflowId, status], live: ['progress'] },
);
</script>

<template>
  <PageFrame :title="t('workflows.runs.title')" back="/workflows">
    <template #actions>
      <FormField class="filter" hide-label :label="t('common.status')">
        <NSelect v-model:value="status" :options="optionsFrom({ '': 'workflows.runs.anyStatus', ...STATUS_NAMES })" />
      </FormField>
    </template>
    <LoadState v-slot="{ data }" :load="pages">
      <ul v-if="data.items.length" class="panel bare-list runs">
        <li v-for="run in data.items" :key="run.runId">
          <RouterLink class="run" :to="`/workflows/runs/${run.runId}`">
            <div class="grow">
              <p class="clip name">{{ workflowName(run) }}</p>
              <p v-if="run.document" class="clip">{{ describeDocument(run.document) }}</p>
              <p class="clip muted">{{ instant(run.startedAt) }} · {{ run.error ?? t(ORIGIN_NAMES[run.origin]) }}</p>
            </div>
            <StatusTag :status="run.status" />
          </RouterLink>
        </li>
      </ul>
      <EmptyState
        v-else
        class="panel"
        :icon="History"
        :title="t('workflows.runs.empty')"
        :hint="t('workflows.runs.emptyHint')"
      />
      <MoreButton :pages />
    </LoadState>
  </PageFrame>
</template>

<style scoped>
.filter {
  width: 160px;
}

.runs {
  overflow: hidden;
}

li + li {
  border-top: 1px solid var(--line);
}

.run {
  display: flex;
  align-items: center;
  gap: 16px;
  padding: 12px 16px;
  color: inherit;
  text-decoration: none;
  outline-offset: -2px;
}

.run:hover {
  background: var(--sunken);
}

.name {
  font-weight: 600;
}
</style>
