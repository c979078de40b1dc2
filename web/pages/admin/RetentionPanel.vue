<script setup lang="ts">
import { Hourglass } from 'lucide-vue-next';
import { NAlert, NButton, useMessage } from 'naive-ui';
import type { RetainedKind } from '../../../src/retention/rule.ts';
import ItemRow from '../../components/ItemRow.vue';
import LoadState from '../../components/LoadState.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { count as countOf, dayOfInstant } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { type LabelKey, t } from '../../kit/localizer.ts';

const retention = useLoad(() => api.get('/api/admin/retention'), { live: [] });
const confirm = useConfirm();
const toast = useMessage();

const NAMES: Record<RetainedKind, LabelKey> = {
  messages: 'admin.retention.messages',
  notifications: 'admin.retention.notifications',
  runs: 'admin.retention.runs',
  uploads: 'admin.retention.uploads',
  imports: 'admin.retention.imports',
  exports: 'admin.retention.exports',
  jobs: 'admin.retention.jobs',
};

const nameOf = (kind: RetainedKind): string => t(NAMES[kind]);
const periodOf = (days: number | null): string =>
  days ? t('admin.retention.days', { count: days }) : t('admin.retention.forEver');

const prune = useAction(async () => {
  const { counts } = await api.get('/api/admin/retention/preview');
  const list = counts.flatMap(({ kind, count }) => (count ? `${nameOf(kind)}: ${countOf(count)}` : [])).join(', ');
  const isHeld = Boolean(retention.data?.keptBefore);
  const found = list ? t('admin.retention.wouldGo', { list }) : t('admin.retention.nothing');
  if (!list && !isHeld) return void toast.info(found);
  const text = isHeld ? `${found} ${t('admin.retention.agrees')}` : found;
  if (!(await confirm({ title: t('admin.retention.question'), text, yes: t('admin.retention.remove') }))) return;
  await api.post('/api/admin/retention/prune');
  toast.success(t('admin.retention.started'));
  await retention.reload();
});
</script>

<template>
  <SectionPanel :title="t('admin.retention.title')" :hint="t('admin.retention.hint')">
    <template #actions>
      <NButton :loading="prune.busy" @click="prune.run()">{{ t('admin.retention.preview') }}</NButton>
    </template>
    <LoadState v-slot="{ data }" :load="retention">
      <NAlert v-if="data.keptBefore" type="info" :show-icon="false">
        {{ t('admin.retention.held', { day: dayOfInstant(data.keptBefore) }) }}
      </NAlert>
      <ul class="bare-list">
        <ItemRow
          v-for="period in data.periods"
          :key="period.kind"
          :icon="Hourglass"
          :title="nameOf(period.kind)"
          :detail="periodOf(period.days)"
        />
      </ul>
    </LoadState>
  </SectionPanel>
</template>
