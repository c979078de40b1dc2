<script setup lang="ts">
import { Files, SearchX } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, reactive, watch } from 'vue';
import ConvertedNote from '../../components/ConvertedNote.vue';
import DropZone from '../../components/DropZone.vue';
import EmptyState from '../../components/EmptyState.vue';
import FileButton from '../../components/FileButton.vue';
import LeftOutNote from '../../components/LeftOutNote.vue';
import LoadState from '../../components/LoadState.vue';
import MoreButton from '../../components/MoreButton.vue';
import PageFrame from '../../components/PageFrame.vue';
import TotalTiles from '../../components/TotalTiles.vue';
import { t } from '../../kit/localizer.ts';
import BulkBar from './BulkBar.vue';
import { useCriteria } from './criteria.ts';
import DocumentTable from './DocumentTable.vue';
import ExportButton from './ExportButton.vue';
import { useMatches } from './matches.ts';
import SavedViews from './SavedViews.vue';
import SearchBar from './SearchBar.vue';
import UploadList from './UploadList.vue';
import { sendFiles } from './uploading.ts';

const criteria = useCriteria();
const matches = useMatches(criteria);
const selected = reactive(new Set<string>());

const summary = computed(() => matches.data?.summary);
const chosen = computed(() => matches.data?.items.filter(({ callCode }) => selected.has(callCode)) ?? []);
const subtitle = computed(() => {
  const found = summary.value?.count;
  if (found === undefined) return '…';
  // Rows that are in no count: what is linked to a match, void or superseded.
  const others = (matches.data?.items.length ?? 0) - found;
  const matching = t('common.documentCount', { count: found });
  return others > 0
    ? `${matching} · ${t(criteria.values.q ? 'documents.related' : 'documents.notInForce', { count: others })}`
    : matching;
});

watch(
  () => JSON.stringify(criteria.values),
  () => selected.clear(),
);
</script>

<template>
  <PageFrame :title="t('documents.documents')" :subtitle>
    <template #actions
      ><ExportButton v-if="summary?.count" :filter="summary.filter" /><FileButton
        primary
        multiple
        :label="t('documents.upload')"
        @choose="sendFiles"
      /></template
    >
    <DropZone class="drop" :label="t('documents.upload.drop')" @files="sendFiles" />
    <UploadList />
    <SearchBar :criteria />
    <SavedViews :criteria />
    <LoadState v-slot="{ data }" :load="matches">
      <p v-if="summary?.answer" class="answer" role="status" dir="auto">{{ summary.answer }}</p>
      <TotalTiles v-if="summary?.spending.totals.length" :totals="summary.spending.totals" />
      <ConvertedNote v-if="summary && !summary.answer" :converted="summary.converted" />
      <LeftOutNote v-if="summary && !summary.answer" :left-out="summary.spending.leftOut" :filter="criteria.values" />
      <DocumentTable v-if="data.items.length" :documents="data.items" :selected :criteria />
      <EmptyState
        v-else-if="Object.keys(criteria.values).length"
        class="panel"
        :icon="SearchX"
        :title="t('documents.noMatch')"
      >
        <NButton @click="criteria.clear()">{{ t('documents.showAll') }}</NButton>
      </EmptyState>
      <EmptyState v-else class="panel" :icon="Files" :title="t('documents.empty')" :hint="t('documents.emptyHint')">
        <NButton type="primary" @click="$router.push('/')">{{ t('documents.openChat') }}</NButton>
      </EmptyState>
      <MoreButton :pages="matches" />
    </LoadState>
    <BulkBar v-show="chosen.length" :documents="chosen" :selected @changed="matches.reload()" />
  </PageFrame>
</template>

<style scoped>
.drop.drop {
  position: fixed;
  inset: 0;
  z-index: 5;
  pointer-events: none;
}

.answer {
  padding: 12px 16px;
  border-radius: var(--radius);
  background: var(--accent-soft);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}
</style>
