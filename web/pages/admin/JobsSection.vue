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
import { say } from '../../kit/voice.ts';

const toast = useMessage();
const load = useLoad(() => api.get('/api/admin/jobs/failed'), { live: ['jobs'] });

const retry = useAction(async (jobs: FailedJob[]) => {
  for (const { queue, key } of jobs) {
    await api.post('/api/admin/jobs/retry', { body: { queue, key } }).catch((error: unknown) => {
      // Arsip takes unfinished work up again by itself, and may have been quicker.
      if (!(error instanceof ApiError && error.code === 'job.unknown')) throw error;
    });
  }
  toast.success(say({ en: 'Queued again', id: 'Diantrekan lagi' }));
  await load.reload();
});
</script>

<template>
  <LoadState v-slot="{ data }" :load>
    <SectionPanel
      v-if="data.jobs.length"
      :title="say({ en: 'Failed jobs', id: 'Tugas yang gagal' })"
      :hint="
        say({
          en: 'These used up their attempts. What they work on is stored, so mend the cause and retry.',
          id: 'Tugas ini kehabisan percobaan. Datanya tetap tersimpan, jadi perbaiki penyebabnya lalu ulangi.',
        })
      "
    >
      <template v-if="data.jobs.length > 1" #actions>
        <NButton type="primary" :loading="retry.busy" @click="retry.run(data.jobs)">
          <template #icon><RotateCw :size="16" aria-hidden="true" /></template>
          {{ say({ en: 'Retry all', id: 'Ulangi semua' }) }}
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
          <NButton size="small" @click="retry.run([job])">{{ say({ en: 'Retry', id: 'Ulangi' }) }}</NButton>
        </ItemRow>
      </ul>
    </SectionPanel>
    <EmptyState
      v-else
      class="panel"
      :icon="CircleCheck"
      :title="say({ en: 'No job has failed', id: 'Tidak ada tugas yang gagal' })"
      :hint="
        say({
          en: 'Reading, indexing, imports and workflows run in the background. What keeps failing is listed here.',
          id: 'Pembacaan, pengindeksan, impor, dan alur kerja berjalan di latar. Yang terus gagal tampil di sini.',
        })
      "
    />
  </LoadState>
</template>
