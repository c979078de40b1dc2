<script setup lang="ts">
import { Download, Package } from 'lucide-vue-next';
import { NAlert, NButton, NProgress, NTag } from 'naive-ui';
import { computed, shallowRef, watchEffect } from 'vue';
import type { SystemView } from '../../../server/routes/system.ts';
import ItemRow from '../../components/ItemRow.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { fileSize } from '../../kit/format.ts';
import { onLive } from '../../kit/live.ts';
import { type LabelKey, t } from '../../kit/localizer.ts';

type Model = SystemView['localModels'][number];

const ABOUT: Record<Model['name'], { title: string; label: LabelKey }> = {
  ocr: {
    title: 'PaddleOCR',
    label: 'admin.models.ocr',
  },
  embedding: { title: 'all-MiniLM-L6-v2', label: 'admin.models.embedding' },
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
    :detail="`${t(ABOUT[model.name].label)} · ${fileSize(model.bytes)}`"
  >
    <NTag v-if="model.pulled || download?.status === 'complete'" type="success" round :bordered="false">
      {{ t('admin.models.installed') }}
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
        {{ t('common.download') }}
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
