<script setup lang="ts">
import { NTag } from 'naive-ui';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import LoadState from '../../components/LoadState.vue';
import TablePanel from '../../components/TablePanel.vue';
import { api, withQuery } from '../../kit/api.ts';
import { fieldName } from '../../kit/documents.ts';
import { useLoad } from '../../kit/load.ts';
import { say, t } from '../../kit/localizer.ts';

const filing = useLoad(() => api.get('/api/admin/filing'));
const cuesTitle = computed(() => t('admin.topics.cues'));
const topics = computed(() =>
  filing.data?.groups.flatMap((group) =>
    group.sections.flatMap((section) =>
      section.topics.map((topic) => ({ ...topic, place: `${say(group.name)} / ${say(section.name)}` })),
    ),
  ),
);
</script>

<template>
  <LoadState v-slot="{ data }" :load="filing">
    <p class="muted">
      {{ t('admin.topics.hint') }}
    </p>
    <TablePanel :label="t('admin.topics.title')">
      <thead>
        <tr>
          <th class="first">{{ t('fields.topic') }}</th>
          <th class="code">{{ t('admin.topics.code') }}</th>
          <th class="wide code">{{ t('admin.topics.feature') }}</th>
          <th class="wide">{{ cuesTitle }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ code, name, place, expense, feature, cues } in topics" :key="code">
          <td>
            <div class="row titled">
              <RouterLink class="name" :to="withQuery('/documents', { topic: code })">{{ say(name) }}</RouterLink>
              <NTag v-if="expense" type="success" size="small" round :bordered="false">
                {{ t('admin.topics.spending') }}
              </NTag>
            </div>
            <p class="muted">{{ place }}</p>
          </td>
          <td><code>{{ code }}</code></td>
          <td class="wide">{{ fieldName(feature) }}</td>
          <td class="wide muted">{{ cues.join(', ') || '—' }}</td>
        </tr>
      </tbody>
    </TablePanel>
    <TablePanel :label="t('admin.topics.categories')">
      <thead>
        <tr>
          <th class="category">{{ t('fields.category') }}</th>
          <th>{{ cuesTitle }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ name, cues } in data.categories" :key="name.en">
          <td>
            <RouterLink class="name" :to="withQuery('/documents', { category: name.en })">{{ say(name) }}</RouterLink>
          </td>
          <td class="muted">{{ cues.join(', ') || '—' }}</td>
        </tr>
      </tbody>
    </TablePanel>
  </LoadState>
</template>

<style scoped>
.titled {
  gap: 0 8px;
}

.first {
  width: 230px;
}

.code {
  width: 110px;
}

.category {
  width: min(230px, 32vw);
}
</style>
