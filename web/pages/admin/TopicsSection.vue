<script setup lang="ts">
import { NTag } from 'naive-ui';
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import LoadState from '../../components/LoadState.vue';
import TablePanel from '../../components/TablePanel.vue';
import { api, withQuery } from '../../kit/api.ts';
import { fieldName } from '../../kit/documents.ts';
import { useLoad } from '../../kit/load.ts';
import { say } from '../../kit/voice.ts';

const filing = useLoad(() => api.get('/api/admin/filing'));
const cuesTitle = computed(() => say({ en: 'Recognised by', id: 'Dikenali dari' }));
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
      {{
        say({
          en: 'To add topics or categories, put a YAML file in the filing folder under ARSIP_SCHEMAS and restart Arsip.',
          id: 'Untuk menambah topik atau kategori, taruh berkas YAML di folder filing di bawah ARSIP_SCHEMAS, lalu mulai ulang Arsip.',
        })
      }}
    </p>
    <TablePanel :label="say({ en: 'Topics', id: 'Topik' })">
      <thead>
        <tr>
          <th class="first">{{ say({ en: 'Topic', id: 'Topik' }) }}</th>
          <th class="code">{{ say({ en: 'Code', id: 'Kode' }) }}</th>
          <th class="wide code">{{ say({ en: 'Named by', id: 'Dinamai dari' }) }}</th>
          <th class="wide">{{ cuesTitle }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="{ code, name, place, expense, feature, cues } in topics" :key="code">
          <td>
            <div class="row titled">
              <RouterLink class="name" :to="withQuery('/documents', { topic: code })">{{ say(name) }}</RouterLink>
              <NTag v-if="expense" type="success" size="small" round :bordered="false">
                {{ say({ en: 'Spending', id: 'Pengeluaran' }) }}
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
    <TablePanel :label="say({ en: 'Categories', id: 'Kategori' })">
      <thead>
        <tr>
          <th class="category">{{ say({ en: 'Category', id: 'Kategori' }) }}</th>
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
