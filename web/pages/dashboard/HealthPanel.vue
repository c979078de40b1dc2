<script setup lang="ts">
import { NTag } from 'naive-ui';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { DashboardView } from '../../../server/routes/dashboard.ts';
import ChannelTag from '../../components/ChannelTag.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ health: NonNullable<DashboardView['health']> }>();

const jobs = computed((): { label: string; type: 'error' | 'info' | 'success' } => {
  const { queues } = props.health;
  if (!queues) return { type: 'error', label: t('dashboard.jobs.unreachable') };
  const failed = queues.reduce((sum, queue) => sum + queue.failed, 0);
  const due = queues.reduce((sum, { waiting, running }) => sum + waiting + running, 0);
  if (failed) return { type: 'error', label: t('dashboard.jobs.failed', { count: failed }) };
  if (due) return { type: 'info', label: t('dashboard.jobs.due', { count: due }) };
  return { type: 'success', label: t('dashboard.jobs.done') };
});
const needsAdmin = computed(
  () =>
    jobs.value.type === 'error' || props.health.channels.some(({ state }) => ['failing', 'pairing'].includes(state)),
);
</script>

<template>
  <SectionPanel :class="{ first: needsAdmin }" :title="t('dashboard.health')">
    <ul class="row bare-list">
      <li>
        <RouterLink class="row" to="/admin/jobs">
          {{ t('dashboard.backgroundJobs') }}
          <NTag :type="jobs.type" size="small" round :bordered="false">{{ jobs.label }}</NTag>
        </RouterLink>
      </li>
      <li v-for="{ name, title, state, detail } in health.channels" :key="name">
        <RouterLink class="row" to="/admin/channels" :title="detail">
          {{ title }}
          <ChannelTag :state />
        </RouterLink>
      </li>
    </ul>
  </SectionPanel>
</template>

<style scoped>
.first {
  order: -1;
}

ul {
  gap: 12px 40px;
}

a {
  color: inherit;
  text-decoration: none;
}

a:hover {
  color: var(--accent);
}
</style>
