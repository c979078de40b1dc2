<script setup lang="ts">
import { History } from 'lucide-vue-next';
import { NButton, NSelect } from 'naive-ui';
import { ref } from 'vue';
import { RouterLink, useRoute } from 'vue-router';
import type { RunStatus } from '../../../../src/workflows/runs/run.ts';
import EmptyState from '../../../components/EmptyState.vue';
import FormField from '../../../components/FormField.vue';
import LoadState from '../../../components/LoadState.vue';
import PageFrame from '../../../components/PageFrame.vue';
import { api } from '../../../kit/api.ts';
import { instant } from '../../../kit/format.ts';
import { useLoad } from '../../../kit/load.ts';
import { t } from '../../../kit/localizer.ts';
import { optionsFrom } from '../node-kinds.ts';
import StatusTag from './StatusTag.vue';
import { describeDocument, ORIGIN_NAMES, STATUS_NAMES } from './status.ts';

const route = useRoute();
const status = ref<RunStatus | ''>('');
/** The cursors of the pages that led here. */
const cursors = ref<string[]>([]);

const page = useLoad(
  () =>
    api.get('/api/workflow-runs', {
      query: {
        workflowId: String(route.query.workflow ?? ''),
        status: status.value || null,
        cursor: cursors.value.at(-1),
      },
    }),
  { watch: [status, () => cursors.value.length], live: ['progress'] },
);
</script>

<template>
  <PageFrame :title="t('workflows.runs.title')" back="/workflows">
    <template #actions>
      <FormField class="filter" hide-label :label="t('common.status')">
        <NSelect
          v-model:value="status"
          :options="optionsFrom({ '': 'workflows.runs.anyStatus', ...STATUS_NAMES })"
          @update:value="cursors = []"
        />
      </FormField>
    </template>
    <LoadState v-slot="{ data }" :load="page">
      <ul v-if="data.runs.length" class="panel bare-list runs">
        <li v-for="run in data.runs" :key="run.runId">
          <RouterLink class="run" :to="`/workflows/runs/${run.runId}`">
            <div class="grow">
              <p class="clip name">{{ run.name }}</p>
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
      <div v-if="cursors.length || data.next" class="row">
        <NButton :disabled="!cursors.length" @click="cursors.pop()">{{ t('workflows.runs.newer') }}</NButton>
        <NButton :disabled="!data.next || page.loading" @click="data.next && cursors.push(data.next)">
          {{ t('workflows.runs.older') }}
        </NButton>
      </div>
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
