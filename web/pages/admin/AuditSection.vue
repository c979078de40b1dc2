<script setup lang="ts">
import { ScrollText } from 'lucide-vue-next';
import type { AuditView } from '../../../src/audit/audit.ts';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import MoreButton from '../../components/MoreButton.vue';
import TablePanel from '../../components/TablePanel.vue';
import { api } from '../../kit/api.ts';
import { instant } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { usePages } from '../../kit/paging.ts';

const pages = usePages<AuditView>(async (cursor) => {
  const { entries, next } = await api.get('/api/admin/audit', { query: { cursor } });
  return { items: entries, next };
});

/** Where a route names no subject, the entry holds its path, of which only the end means something to a person. */
const inWords = (subject: string): string => subject.replace(/^\/api\/(?:admin\/)?[^/]*\/?/, '').replaceAll('/', ' · ');
</script>

<template>
  <LoadState v-slot="{ data }" :load="pages">
    <TablePanel v-if="data.items.length" :label="t('admin.audit.title')">
      <thead>
        <tr>
          <th class="who">{{ t('admin.audit.who') }}</th>
          <th>{{ t('admin.audit.what') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ id, at, personName, title, subject } in data.items" :key="id">
          <td>
            <p class="clip">{{ personName }}</p>
            <time class="muted" :datetime="at">{{ instant(at) }}</time>
          </td>
          <td>
            <p>{{ title }}</p>
            <p class="muted subject">{{ inWords(subject) }}</p>
          </td>
        </tr>
      </tbody>
    </TablePanel>
    <EmptyState
      v-else
      class="panel"
      :icon="ScrollText"
      :title="t('admin.audit.empty')"
      :hint="t('admin.audit.emptyHint')"
    />
    <MoreButton :pages />
  </LoadState>
</template>

<style scoped>
td {
  vertical-align: top;
}

.who {
  width: clamp(124px, 20vw, 240px);
}

time,
.subject {
  font-size: 13px;
  overflow-wrap: anywhere;
}
</style>
