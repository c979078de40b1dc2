<script setup lang="ts">
import { Merge, Store } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import { fold } from '../../../src/lib/text.ts';
import EmptyState from '../../components/EmptyState.vue';
import LeftOutNote from '../../components/LeftOutNote.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import SearchField from '../../components/SearchField.vue';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';
import MergeDialog from './MergeDialog.vue';
import VendorTable from './VendorTable.vue';

const PAGE = 100;

const load = useLoad(() => api.get('/api/vendors'), { live: ['documents'] });
const search = ref('');
const shown = ref(PAGE);
const merging = ref(false);
/** By name. It outlasts a search, so that vendors with unlike names can be brought together. */
const selected = reactive(new Set<string>());

const bare = (text: string): string => fold(text).replace(/[\p{P}\s]/gu, '');
const vendors = computed(() => load.data?.vendors ?? []);
const matches = computed(() =>
  vendors.value.filter(({ name, aliases }) =>
    [name, ...aliases].some((text) => bare(text).includes(bare(search.value))),
  ),
);
const chosen = computed(() => vendors.value.filter(({ name }) => selected.has(name)));

async function startOver(): Promise<void> {
  await load.reload();
  selected.clear();
}
</script>

<template>
  <PageFrame :title="t('vendors.vendors')" :subtitle="hasRole('admin') ? t('vendors.subtitle') : ''">
    <template v-if="hasRole('admin')" #actions>
      <NButton type="primary" :disabled="chosen.length < 2" @click="merging = true">
        <template #icon><Merge :size="16" aria-hidden="true" /></template>
        {{ t('vendors.merge.submit') }}{{ chosen.length ? ` (${chosen.length})` : '' }}
      </NButton>
    </template>
    <SearchField v-model="search" :label="t('vendors.findVendor')" />
    <LoadState v-slot="{ data }" :load>
      <LeftOutNote :left-out="data.leftOut" :filter="{ spending: 'true' }" />
      <VendorTable v-if="matches.length" :vendors="matches.slice(0, shown)" :selected @changed="load.reload()" />
      <EmptyState
        v-else
        class="panel"
        :icon="Store"
        :title="t('vendors.empty')"
        :hint="t(search ? 'vendors.noMatchHint' : 'vendors.emptyHint')"
      />
      <NButton v-if="matches.length > shown" class="more" round @click="shown += PAGE">{{
        t('common.showMore')
      }}</NButton>
    </LoadState>
    <MergeDialog v-model:show="merging" :vendors="chosen" @merged="startOver" />
  </PageFrame>
</template>

<style scoped>
.more {
  align-self: center;
}
</style>
