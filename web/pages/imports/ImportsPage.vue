<script setup lang="ts">
import { FileSpreadsheet, Plus } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import MoreButton from '../../components/MoreButton.vue';
import PageFrame from '../../components/PageFrame.vue';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { usePages } from '../../kit/paging.ts';
import { fetchSchemas } from '../records/records.ts';
import ImportDialog from './ImportDialog.vue';
import ImportHistory from './ImportHistory.vue';

/** With an id, the dialog is open on that import. */
const props = defineProps<{ id?: string }>();
const router = useRouter();
const starting = ref(false);
const schemas = useLoad(fetchSchemas);
const history = usePages<ImportView>(
  async (cursor) => {
    const { imports, next } = await api.get('/api/etl/imports', { query: { cursor } });
    return { items: imports, next };
  },
  { live: ['new-notification'] },
);

async function close(): Promise<void> {
  starting.value = false;
  if (props.id && router.currentRoute.value.params.id === props.id) await router.replace('/imports');
}
</script>

<template>
  <PageFrame :title="t('imports.imports')" :subtitle="t('imports.subtitle')">
    <template v-if="schemas.data?.some(({ writable }) => writable)" #actions>
      <NButton type="primary" @click="starting = true">
        <template #icon><Plus :size="16" aria-hidden="true" /></template>
        {{ t('imports.newImport') }}
      </NButton>
    </template>
    <LoadState v-slot="{ data: kinds }" :load="schemas">
      <LoadState v-slot="{ data }" :load="history">
        <ImportHistory v-if="data.items.length" :imports="data.items" :schemas="kinds" />
        <EmptyState
          v-else
          class="panel"
          :icon="FileSpreadsheet"
          :title="t('imports.empty')"
          :hint="t('imports.emptyHint')"
        />
        <MoreButton :pages="history" />
      </LoadState>
      <ImportDialog
        v-if="id || starting"
        :key="id"
        :schemas="kinds"
        :import-id="id"
        @changed="history.reload()"
        @close="close"
      />
    </LoadState>
  </PageFrame>
</template>
