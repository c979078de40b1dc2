<script setup lang="ts">
import { FileQuestion } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { RouterLink } from 'vue-router';
import type { RecheckView } from '../../../src/recheck/suggestion.ts';
import ItemRow from '../../components/ItemRow.vue';
import LoadState from '../../components/LoadState.vue';
import MoreButton from '../../components/MoreButton.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { topicName } from '../../kit/catalog.ts';
import { nameOf, pageOf, totalOf } from '../../kit/documents.ts';
import { t } from '../../kit/localizer.ts';
import { usePages } from '../../kit/paging.ts';

type Row = RecheckView['suggestions'][number];

const pages = usePages(
  async (cursor) => {
    const { suggestions, ...state } = await api.get('/api/admin/recheck', { query: { cursor } });
    return { items: suggestions, ...state };
  },
  { live: ['jobs'] },
);

const start = useAction(async () => {
  await api.post('/api/admin/recheck');
  await pages.reload();
});
const decide = useAction(async (decision: 'accept' | 'keep', rows: Row[]) => {
  await api.post('/api/admin/recheck/decision', {
    body: { decision, callCodes: rows.map(({ document }) => document.callCode) },
  });
  await pages.reload();
});

function changeIn({ document, topic, total, counted }: Row): string {
  if (total !== document.total) return t('office.recheck.credit', { total: totalOf({ ...document, total }) });
  const names = { from: topicName(document.topic), to: topicName(topic) };
  return t(counted ? 'office.recheck.wouldCount' : 'office.recheck.wouldNotCount', names);
}
</script>

<template>
  <SectionPanel :title="t('office.recheck.title')" :hint="t('office.recheck.hint')">
    <template #actions>
      <NButton :loading="start.busy || pages.data?.running" @click="start.run()">{{
        t('office.recheck.start')
      }}</NButton>
      <NButton
        v-if="pages.data?.items.length"
        type="primary"
        :loading="decide.busy"
        @click="decide.run('accept', pages.data.items)"
      >
        {{ t('office.recheck.acceptAll', { count: pages.data.items.length }) }}
      </NButton>
    </template>
    <LoadState v-slot="{ data }" :load="pages">
      <p v-if="data.running || data.checked" class="muted" role="status">
        {{ t(data.running ? 'office.recheck.running' : 'office.recheck.done', { count: data.checked }) }}
        {{ data.running || data.items.length ? '' : t('office.recheck.nothing') }}
      </p>
      <ul v-if="data.items.length" class="bare-list">
        <ItemRow
          v-for="row in data.items"
          :key="row.document.callCode"
          :icon="FileQuestion"
          :title="`${nameOf(row.document)} · ${totalOf(row.document)}`"
          :detail="changeIn(row)"
        >
          <RouterLink :to="pageOf(row.document.callCode)">{{ t('common.open') }}</RouterLink>
          <NButton size="small" @click="decide.run('accept', [row])">{{ t('office.recheck.accept') }}</NButton>
          <NButton size="small" quaternary @click="decide.run('keep', [row])">{{ t('office.recheck.keep') }}</NButton>
        </ItemRow>
      </ul>
      <MoreButton :pages />
    </LoadState>
  </SectionPanel>
</template>
