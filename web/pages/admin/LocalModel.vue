<script setup lang="ts">
import { Download, Package } from 'lucide-vue-next';
import { NAlert, NButton, NProgress, NTag } from 'naive-ui';
import { computed, shallowRef, watchEffect } from 'vue';
import type { SystemView } from '../../../server/routes/system.ts';
import ItemRow from '../../components/ItemRow.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { onLive } from '../../kit/live.ts';
import { fileSize, type Phrase, say } from '../../kit/voice.ts';

type Model = SystemView['localModels'][number];

const ABOUT: Record<Model['name'], Phrase & { title: string }> = {
  ocr: {
    title: 'PaddleOCR',
    en: 'Reads photos better than Tesseract',
    id: 'Membaca foto lebih baik daripada Tesseract',
  },
  embedding: { title: 'all-MiniLM-L6-v2', en: 'Finds documents by meaning', id: 'Menemukan dokumen menurut makna' },
};

const props = defineProps<{ model: Model }>();
const emit = defineEmits<{ pulled: [] }>();

const download = shallowRef<Model['download']>(null);
const percent = computed(() => Math.floor((100 * (download.value?.processed ?? 0)) / props.model.bytes));

watchEffect(() => {
  download.value = props.model.download;
});
onLive('progress', (progress) => {
  if (progress.kind !== 'model' || progress.id !== props.model.name) return;
  download.value = progress;
  if (progress.status === 'complete') emit('pulled');
});

const start = useAction(() => api.post('/api/admin/models/pull', { body: { name: props.model.name } }));
</script>

<template>
  <ItemRow
    :icon="Package"
    :title="ABOUT[model.name].title"
    :detail="`${say(ABOUT[model.name])} · ${fileSize(model.bytes)}`"
  >
    <NTag v-if="model.pulled || download?.status === 'complete'" type="success" round :bordered="false">
      {{ say({ en: 'Installed', id: 'Terpasang' }) }}
    </NTag>
    <NProgress
      v-else-if="download?.status === 'downloading'"
      class="progress"
      color="var(--accent)"
      :percentage="percent"
      :aria-label="ABOUT[model.name].title"
    />
    <template v-else>
      <NButton :loading="start.busy" @click="start.run()">
        <template #icon><Download :size="16" aria-hidden="true" /></template>
        {{ say({ en: 'Download', id: 'Unduh' }) }}
      </NButton>
      <NAlert v-if="download?.status === 'failed'" class="failure" type="error" :show-icon="false">
        {{ download.detail?.error }}
      </NAlert>
    </template>
  </ItemRow>
</template>

<style scoped>
.progress {
  flex: 0 1 240px;
}

.failure {
  width: 100%;
  overflow-wrap: anywhere;
}
</style>
