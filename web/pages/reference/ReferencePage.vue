<script setup lang="ts">
import { SearchX } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import SearchField from '../../components/SearchField.vue';
import { api, urlOf } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import OperationItem from './OperationItem.vue';
import { operationsOf } from './openapi.ts';

const operations = useLoad(async () => operationsOf(await api.get('/api/openapi.json')));
const words = ref('');

const groups = computed(() => {
  const found = (operations.data ?? []).filter(({ method, path, summary }) =>
    `${method} ${path} ${summary}`.toLowerCase().includes(words.value.trim().toLowerCase()),
  );
  const tags = [...new Set(found.flatMap(({ tags }) => tags))].sort();
  return tags.map((tag) => ({ tag, members: found.filter((operation) => operation.tags.includes(tag)) }));
});
</script>

<template>
  <PageFrame :title="t('reference.title')">
    <template #subtitle>
      <p class="muted">
        {{ t('reference.subtitle') }}
        <a :href="urlOf('/api/openapi.json')">openapi.json</a>
      </p>
    </template>
    <SearchField v-model="words" :label="t('reference.findRoute')" />
    <LoadState :load="operations">
      <EmptyState v-if="!groups.length" :icon="SearchX" :title="t('reference.noSuchRoute')" />
      <section v-for="{ tag, members } in groups" :key="tag">
        <h2>{{ tag }}</h2>
        <div class="panel">
          <OperationItem v-for="operation in members" :key="operation.method + operation.path" :operation="operation" />
        </div>
      </section>
    </LoadState>
  </PageFrame>
</template>

<style scoped>
h2 {
  margin-bottom: 6px;
}

.panel {
  padding: 0;
  overflow: hidden;
}
</style>
