<script setup lang="ts">
import { ChevronLeft, ChevronRight, Download, FileText, RotateCw, Text, ZoomIn, ZoomOut } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import type { DocumentView } from '../../../src/documents/view.ts';
import { api, download, urlOf } from '../../kit/api.ts';
import { fullPictureOf, isPhotoOrPdf } from '../../kit/documents.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import EmptyState from '../EmptyState.vue';
import IconButton from '../IconButton.vue';
import LoadState from '../LoadState.vue';
import ZoomPicture from './ZoomPicture.vue';

const ZOOM_STEP = 1.5;
const MAX_ZOOM = 6;

const props = defineProps<{
  document: DocumentView;
  /** The field whose place on the original is lit up. */
  field?: string;
}>();
const params = { code: props.document.callCode };
const [page, zoom, turns] = [ref(1), ref(1), ref(0)];
const asText = ref(false);
const undrawable = ref(false);

const text = useLoad(async () => (await api.get('/api/documents/:code/text', { params })).text);
const pages = useLoad(async () => {
  const { file } = props.document;
  return file && !/^image\/(?!tiff)/.test(file.mediaType)
    ? api.get('/api/documents/:code/pages', { params })
    : { count: 0 };
});
const pageCount = computed(() => pages.data?.count || Number(isPhotoOrPdf(props.document)));
const source = computed(() =>
  pageCount.value && !undrawable.value ? fullPictureOf(props.document, page.value) : null,
);
const picture = computed(() => !asText.value && source.value);

const spots = useLoad(async () => (await api.get('/api/documents/:code/spots', { params })).spots);
const spot = computed(() => spots.data?.[props.field ?? '']);
watch(spot, (lit) => {
  page.value = lit?.page ?? page.value;
});
watch(
  () => props.document.revision,
  () => spots.reload(),
);
</script>

<template>
  <section class="panel viewer" :aria-label="t('editor.original')">
    <div v-if="document.file" class="bar">
      <span class="clip grow muted">{{ document.file.name }}</span>
      <template v-if="picture">
        <IconButton :icon="ZoomOut" :label="t('editor.zoomOut')" @click="zoom = Math.max(1, zoom / ZOOM_STEP)" />
        <IconButton :icon="ZoomIn" :label="t('editor.zoomIn')" @click="zoom = Math.min(MAX_ZOOM, zoom * ZOOM_STEP)" />
        <IconButton :icon="RotateCw" :label="t('editor.rotate')" @click="turns++" />
      </template>
      <IconButton
        v-if="source && text.data"
        :icon="Text"
        :label="t('editor.textAsRead')"
        :type="asText ? 'primary' : 'default'"
        :aria-pressed="asText"
        @click="asText = !asText"
      />
      <IconButton
        :icon="Download"
        :label="t('editor.downloadOriginal')"
        @click="download(urlOf('/api/documents/:code/file', { params }))"
      />
    </div>
    <div class="stage">
      <ZoomPicture
        v-if="picture"
        :src="picture"
        :alt="document.title"
        :zoom
        :turns
        :spot="spot?.page === page ? spot : undefined"
        @failed="undrawable = true"
      />
      <LoadState v-else v-slot="{ data }" :load="text">
        <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it -->
        <pre v-if="data" tabindex="0" dir="auto">{{ data }}</pre>
        <EmptyState v-else :icon="FileText" :title="t(document.file ? 'editor.cannotShow' : 'editor.noFile')" />
      </LoadState>
      <div v-if="picture && pageCount > 1" class="panel row pager">
        <IconButton
          size="small"
          :icon="ChevronLeft"
          :label="t('editor.previousPage')"
          :disabled="page === 1"
          @click="page--"
        />
        {{ page }} / {{ pageCount }}
        <IconButton
          size="small"
          :icon="ChevronRight"
          :label="t('editor.nextPage')"
          :disabled="page === pageCount"
          @click="page++"
        />
      </div>
    </div>
    <div v-if="document.file?.sources" class="row muted sources">
      {{ t('editor.madeFrom') }}
      <NButton
        v-for="({ name }, position) in document.file.sources"
        :key="position"
        text
        type="primary"
        @click="download(urlOf('/api/documents/:code/file', { params, query: { source: position } }))"
      >
        {{ name }}
      </NButton>
    </div>
  </section>
</template>

<style scoped>
.viewer {
  display: flex;
  flex-direction: column;
  padding: 0;
  overflow: hidden;
}

.bar {
  display: flex;
  align-items: center;
  padding: 4px 6px 4px 16px;
  border-bottom: 1px solid var(--line);
}

.sources {
  padding: 8px 16px;
  border-top: 1px solid var(--line);
  font-size: 13px;
}

.stage {
  position: relative;
  display: grid;
  flex: 1;
  align-items: center;
  background: var(--sunken);
}

pre {
  position: absolute;
  inset: 0;
  margin: 0;
  padding: 20px;
  overflow: auto;
  font-size: 13px;
  white-space: pre-wrap;
  outline-offset: -2px;
}

.pager {
  position: absolute;
  bottom: 12px;
  justify-self: center;
  padding: 2px;
  border-radius: 20px;
}
</style>
