<script setup lang="ts">
import type { DocumentView } from '../../../src/documents/view.ts';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import DocumentList from '../DocumentList.vue';

const props = defineProps<{ document: DocumentView }>();

const lookalikes = useLoad(async () => {
  const { callCode, date, total, currency } = props.document;
  if (!total) return [];
  const same = { from: date, to: date, atLeast: total, atMost: total, currency, limit: 4 };
  const { documents } = await api.get('/api/documents', { query: same });
  return documents.filter((other) => other.callCode !== callCode && other.status !== 'void');
});
</script>

<template>
  <p class="notice">
    {{ t('editor.duplicateNotice') }}
  </p>
  <DocumentList v-if="lookalikes.data?.length" :documents="lookalikes.data" />
</template>
