<script setup lang="ts">
import { CircleAlert, CircleCheck, RotateCw } from 'lucide-vue-next';
import { NButton, useMessage } from 'naive-ui';
import type { FailedJob } from '../../../src/platform/jobs/jobs.ts';
import EmptyState from '../../components/EmptyState.vue';
import ItemRow from '../../components/ItemRow.vue';
import LoadState from '../../components/LoadState.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { ApiError, api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';

const toast = useMessage();
const load = useLoad(() => api.get('/api/admin/jobs/failed'), { live: ['jobs'] });

const retry = useAction(async (jobs: FailedJob[]) => {
  for (const { queue, key } of jobs) {
    await api.post('/api/admin/jobs/retry', { body: { queue, key } }).catch((error: unknown) => {
      // Arsip takes unfinished work up again by itself, and may have been quicker.
      if (!(error instanceof ApiError && error.code === 'job.unknown')) throw error;
    });
  }
  toast.success(t('admin.jobs.queuedAgain'));
  await load.reload();
});
</script>

<template>
  <LoadState v-slot="{ data }" :load>
    <SectionPanel v-if="data.jobs.length" :title="t('admin.jobs.failed')" :hint="t('admin.jobs.hint')">
      <template v-if="data.jobs.length > 1" #actions>
        <NButton type="primary" :loading="retry.busy" @click="retry.run(data.jobs)">
          <template #icon><RotateCw :size="16" aria-hidden="true" /></template>
          {{ t('admin.jobs.retryAll') }}
        </NButton>
      </template>
      <ul class="bare-list">
        <ItemRow
          v-for="job in data.jobs"
          :key="`${job.queue} ${job.key}`"
          :icon="CircleAlert"
          :title="`${job.queue} · ${job.key}`"
          :detail="job.error"
        >
          <NButton size="small" @click="retry.run([job])">{{ t('admin.jobs.retry') }}</NButton>
        </ItemRow>
      </ul>
    </SectionPanel>
    <EmptyState
      v-else
      class="panel"
      :icon="CircleCheck"
      :title="t('admin.jobs.empty')"
      :hint="t('admin.jobs.emptyHint')"
    />
  </LoadState>
</template>
