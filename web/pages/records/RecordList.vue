<script setup lang="ts">
import { ArchiveRestore, Search, Table2 } from 'lucide-vue-next';
import { ref } from 'vue';
import type { RecordData } from '../../../src/records/schema.ts';
import type { SchemaView } from '../../../src/records/view.ts';
import EmptyState from '../../components/EmptyState.vue';
import IconButton from '../../components/IconButton.vue';
import LoadState from '../../components/LoadState.vue';
import MenuButton from '../../components/MenuButton.vue';
import MoreButton from '../../components/MoreButton.vue';
import SearchField from '../../components/SearchField.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useDebounced } from '../../kit/debounced.ts';
import { downloadExport } from '../../kit/exports.ts';
import { t } from '../../kit/localizer.ts';
import { usePages } from '../../kit/paging.ts';
import RecordTable from './RecordTable.vue';
import { pathOf } from './records.ts';

/** A change of `version` fetches the records again. */
const props = defineProps<{ schema: SchemaView; version: number }>();
const typed = ref('');
const q = useDebounced(typed);
const sort = ref<string>();
const total = ref(0);

const pages = usePages<RecordData>(
  async (cursor) => {
    const page = await api.get('/api/records/:schema', {
      params: { schema: props.schema.name },
      query: { q: q.value, sort: sort.value, cursor },
    });
    total.value = page.count;
    return { items: page.records, next: page.next };
  },
  { watch: [q, sort, () => props.version], live: props.schema.documents ? ['documents'] : undefined },
);

const exporting = useAction((format: 'xlsx' | 'csv' | 'pdf') =>
  api
    .post('/api/etl/export', {
      body: { schema_name: props.schema.name, format, q: q.value || undefined, sort: sort.value },
    })
    .then(downloadExport),
);
const formats = [
  { label: 'Excel', run: () => exporting.run('xlsx') },
  { label: 'CSV', run: () => exporting.run('csv') },
  { label: 'PDF', run: () => exporting.run('pdf') },
];
</script>

<template>
  <div class="row">
    <SearchField v-model="typed" class="grow" :label="t('records.searchRecords')" />
    <IconButton
      v-if="schema.writable && !schema.documents"
      :icon="ArchiveRestore"
      :label="t('records.deleted')"
      @click="$router.push(`${pathOf(schema.name)}/-/deleted`)"
    />
    <MenuButton v-if="total" :label="t('records.export')" :choices="formats" :busy="exporting.busy" />
  </div>
  <LoadState v-slot="{ data }" :load="pages">
    <template v-if="data.items.length">
      <p class="muted" role="status">{{ t('records.recordCount', { count: total }) }}</p>
      <RecordTable v-model:sort="sort" :schema :records="data.items" stored />
      <MoreButton :pages />
    </template>
    <EmptyState
      v-else-if="q"
      class="panel"
      :icon="Search"
      :title="t('records.nothingFound')"
      :hint="t('records.noMatchHint')"
    />
    <EmptyState
      v-else
      class="panel"
      :icon="Table2"
      :title="t('records.empty')"
      :hint="schema.writable ? t('records.emptyHint') : ''"
    />
  </LoadState>
</template>
