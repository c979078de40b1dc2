<script setup lang="ts">
import { computed } from 'vue';
import type { DocumentDetail } from '../../../server/routes/versions.ts';
import CountAsButtons from '../../components/CountAsButtons.vue';
import { type LabelKey, t } from '../../kit/localizer.ts';

const SENTENCES: Record<string, LabelKey> = {
  counted: 'document.counting.counted',
  topic: 'document.counting.topic',
  unconfirmed: 'document.counting.unconfirmed',
  personal: 'document.counting.personal',
  rejected: 'document.counting.rejected',
};

const props = defineProps<{ document: DocumentDetail }>();
defineEmits<{ changed: [DocumentDetail] }>();
const sentence = computed(() => SENTENCES[props.document.notCounted ?? 'counted']);
</script>

<template>
  <div v-if="sentence && (document.total || document.notCounted !== 'topic')" class="row panel bar">
    <p class="grow" role="status">{{ t(sentence) }}</p>
    <CountAsButtons :document @changed="$emit('changed', $event)" />
  </div>
</template>

<style scoped>
.bar {
  padding: 8px 16px;
}

p {
  min-width: 200px;
}
</style>
