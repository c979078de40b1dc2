<script setup lang="ts">
import { Database, MessageSquare, ScanText, Search } from 'lucide-vue-next';
import { NAlert, NButton } from 'naive-ui';
import { shallowRef } from 'vue';
import type { ModelTest, SystemView } from '../../../server/routes/system.ts';
import ItemRow from '../../components/ItemRow.vue';
import LoadState from '../../components/LoadState.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { say } from '../../kit/voice.ts';
import LocalModel from './LocalModel.vue';

const RULES = {
  en: 'Built-in rules. To add a language model, set GOOGLE_GENERATIVE_AI_API_KEY or OPENAI_BASE_URL.',
  id: 'Aturan bawaan. Untuk menambah model bahasa, atur GOOGLE_GENERATIVE_AI_API_KEY atau OPENAI_BASE_URL.',
};

const system = useLoad(() => api.get('/api/admin/system'), { live: [] });
const outcome = shallowRef<ModelTest | null>(null);

const testModel = useAction(async () => {
  outcome.value = null;
  outcome.value = await api.post('/api/admin/model/test');
});

const searchOf = ({ embedder }: SystemView): string =>
  say(
    embedder
      ? { en: `By words, and by meaning with ${embedder}`, id: `Menurut kata, dan menurut makna dengan ${embedder}` }
      : { en: 'By words alone', id: 'Hanya menurut kata' },
  );

const storageOf = ({ parts: { store, graph, jobs } }: SystemView): string =>
  say({
    en: `Records in ${store}, the graph in ${graph}, jobs in ${jobs}`,
    id: `Data di ${store}, graf di ${graph}, tugas di ${jobs}`,
  });
</script>

<template>
  <LoadState v-slot="{ data }" :load="system">
    <SectionPanel :title="say({ en: 'In use', id: 'Yang dipakai' })" :hint="`Arsip ${data.version}`">
      <ul class="bare-list">
        <ItemRow :icon="MessageSquare" :title="say({ en: 'Chat', id: 'Obrolan' })" :detail="data.planner ?? say(RULES)">
          <NButton v-if="data.planner" :loading="testModel.busy" @click="testModel.run()">
            {{ say({ en: 'Test the model', id: 'Uji model' }) }}
          </NButton>
          <NAlert v-if="outcome" class="outcome" :type="outcome.ok ? 'success' : 'error'" :show-icon="false">
            {{ say(outcome.ok ? { en: 'It answered:', id: 'Jawabannya:' } : { en: 'It failed:', id: 'Gagal:' }) }}
            {{ outcome.detail }}
          </NAlert>
        </ItemRow>
        <ItemRow
          :icon="ScanText"
          :title="say({ en: 'Reading photos', id: 'Pembacaan foto' })"
          :detail="[data.reader, data.advice?.replaceAll('`', '')].filter(Boolean).join('. ')"
        />
        <ItemRow :icon="Search" :title="say({ en: 'Search', id: 'Pencarian' })" :detail="searchOf(data)" />
        <ItemRow :icon="Database" :title="say({ en: 'Storage', id: 'Penyimpanan' })" :detail="storageOf(data)" />
      </ul>
    </SectionPanel>
    <SectionPanel
      :title="say({ en: 'Local models', id: 'Model lokal' })"
      :hint="
        say({
          en: 'Optional. They are fetched once from Hugging Face, run on this server, and need no restart.',
          id: 'Opsional. Diunduh sekali dari Hugging Face, berjalan di server ini, dan tidak perlu mulai ulang.',
        })
      "
    >
      <ul class="bare-list">
        <LocalModel v-for="model in data.localModels" :key="model.name" :model @pulled="system.reload()" />
      </ul>
    </SectionPanel>
  </LoadState>
</template>

<style scoped>
.outcome {
  width: 100%;
  overflow-wrap: anywhere;
}
</style>
