<script setup lang="ts">
import { Database, MessageSquare, ScanText, Search } from 'lucide-vue-next';
import { NAlert, NButton, useMessage } from 'naive-ui';
import { shallowRef } from 'vue';
import type { ModelTest, SystemView } from '../../../server/routes/system.ts';
import ItemRow from '../../components/ItemRow.vue';
import LoadState from '../../components/LoadState.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import BackupPanel from './BackupPanel.vue';
import LocalModel from './LocalModel.vue';
import RetentionPanel from './RetentionPanel.vue';

const system = useLoad(() => api.get('/api/admin/system'), { live: [] });
const outcome = shallowRef<ModelTest | null>(null);

const testModel = useAction(async () => {
  outcome.value = null;
  outcome.value = await api.post('/api/admin/model/test');
});

const toast = useMessage();
const reread = useAction(async () => {
  const { waiting: count } = await api.post('/api/admin/reread');
  toast.info(count ? t('admin.system.rereading', { count }) : t('admin.system.nothingToReread'));
});

/** Only a faulty setting is named. The other advice is to download a model, which has its button below. */
const readerOf = ({ reader, advice }: SystemView): string =>
  advice?.includes('ARSIP_OCR_MODELS') ? `${reader}. ${advice}` : reader;

const searchOf = ({ embedder }: SystemView): string =>
  embedder ? t('admin.system.searchByMeaning', { embedder }) : t('admin.system.searchByWords');

const storageOf = ({ parts: { store, graph, jobs } }: SystemView): string =>
  t('admin.system.stores', { store, graph, jobs });
</script>

<template>
  <LoadState v-slot="{ data }" :load="system">
    <SectionPanel :title="t('admin.system.inUse')" :hint="`Arsip ${data.version}`">
      <ul class="bare-list">
        <ItemRow
          :icon="MessageSquare"
          :title="t('admin.chat')"
          :detail="data.planner ?? t('admin.system.builtInRules')"
        >
          <NButton v-if="data.planner" :loading="testModel.busy" @click="testModel.run()">
            {{ t('admin.system.testModel') }}
          </NButton>
          <NAlert v-if="outcome" class="outcome" :type="outcome.ok ? 'success' : 'error'" :show-icon="false">
            {{ t(outcome.ok ? 'admin.system.testPassed' : 'admin.system.testFailed') }}
            {{ outcome.detail }}
          </NAlert>
        </ItemRow>
        <ItemRow :icon="ScanText" :title="t('admin.system.ocr')" :detail="readerOf(data)">
          <NButton :loading="reread.busy" @click="reread.run()">{{ t('admin.system.reread') }}</NButton>
        </ItemRow>
        <ItemRow :icon="Search" :title="t('admin.system.search')" :detail="searchOf(data)" />
        <ItemRow :icon="Database" :title="t('admin.system.storage')" :detail="storageOf(data)" />
      </ul>
    </SectionPanel>
    <SectionPanel :title="t('admin.models.title')" :hint="t('admin.models.hint')">
      <ul class="bare-list">
        <LocalModel v-for="model in data.localModels" :key="model.name" :model @pulled="system.reload()" />
      </ul>
    </SectionPanel>
    <BackupPanel />
    <RetentionPanel />
  </LoadState>
</template>

<style scoped>
.outcome {
  width: 100%;
  overflow-wrap: anywhere;
}
</style>
