<script setup lang="ts">
import { Download } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Exchange } from '../../../server/routes/chat.ts';
import type { FileRef } from '../../../src/platform/files/files.ts';
import IconButton from '../../components/IconButton.vue';
import { useAction } from '../../kit/action.ts';
import { download, urlOf } from '../../kit/api.ts';
import { pictureOf } from '../../kit/documents.ts';
import { t } from '../../kit/localizer.ts';
import FileChip from './FileChip.vue';

const props = defineProps<{ exchange: Exchange; file: FileRef }>();

const path = computed(() =>
  urlOf('/api/chat/messages/:id/files/:sha256', {
    params: { id: props.exchange.messageId, sha256: props.file.sha256 },
  }),
);
const save = useAction(() => download(path.value, props.file.name));

/** The small picture of what it was filed as. Only until then is the whole photo worth fetching. */
const picture = computed(() => {
  const { reply } = props.exchange;
  const filed = reply?.documents.find(({ file }) => file?.sha256 === props.file.sha256);
  if (filed) return pictureOf(filed, 240);
  return !reply && /^image\/(jpeg|png|webp)$/.test(props.file.mediaType) ? path.value : null;
});
</script>

<template>
  <FileChip :file="file" :picture="picture">
    <IconButton size="small" :icon="Download" :label="`${t('common.download')} ${file.name}`" @click="save.run()" />
  </FileChip>
</template>
