<script setup lang="ts">
import { Plus, Table2, Upload } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import { useLoad } from '../../kit/load.ts';
import { say, t } from '../../kit/localizer.ts';
import { remembered } from '../../kit/screen.ts';
import ImportDialog from '../imports/ImportDialog.vue';
import RecordList from './RecordList.vue';
import { fetchSchemas, pathOf } from './records.ts';

const props = defineProps<{ name?: string }>();
const router = useRouter();
const schemas = useLoad(fetchSchemas);
const lastSeen = remembered('records', '');
const importing = ref(false);
const imports = ref(0);

const schema = computed(() => {
  const named = schemas.data?.find(({ name }) => name === (props.name || lastSeen.value));
  return props.name ? named : (named ?? schemas.data?.[0]);
});
watch(schema, (shown) => {
  if (shown) lastSeen.value = shown.name;
});
</script>

<template>
  <PageFrame :title="t('records.records')">
    <template v-if="schema?.writable" #actions>
      <NButton @click="importing = true">
        <template #icon><Upload :size="16" aria-hidden="true" /></template>
        {{ t('records.import') }}
      </NButton>
      <NButton type="primary" @click="router.push(`${pathOf(schema.name)}/-/new`)">
        <template #icon><Plus :size="16" aria-hidden="true" /></template>
        {{ t('records.newRecord') }}
      </NButton>
    </template>
    <LoadState v-slot="{ data }" :load="schemas">
      <nav class="row" :aria-label="t('records.kindsOfRecord')">
        <RouterLink v-for="kind in data" :key="kind.name" :to="pathOf(kind.name)" :class="{ shown: kind === schema }">
          {{ say(kind.label) }}
        </RouterLink>
      </nav>
      <p v-if="schema?.name === 'users' || schema?.name === 'vendors'" class="muted">
        {{ t(schema.name === 'users' ? 'records.about.users' : 'records.about.vendors') }}
      </p>
      <RecordList v-if="schema" :key="schema.name" :schema :version="imports" />
      <EmptyState v-else class="panel" :icon="Table2" :title="t('records.unknownKind')" />
      <ImportDialog
        v-if="importing"
        :schemas="data"
        :preset="schema?.name"
        @changed="imports++"
        @close="importing = false"
      />
    </LoadState>
  </PageFrame>
</template>

<style scoped>
nav {
  gap: 4px;
}

nav a {
  padding: 6px 14px;
  border-radius: 18px;
  color: var(--muted);
  font-weight: 500;
  text-decoration: none;
}

nav a:hover {
  background: var(--sunken);
}

nav a.shown {
  background: var(--accent-soft);
  color: var(--accent);
}
</style>
