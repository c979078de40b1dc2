<script setup lang="ts">
import { computed } from 'vue';
import type { DocumentDetail } from '../../../server/routes/versions.ts';
import CountAsButtons from '../../components/CountAsButtons.vue';
import { type LabelKey, t } from '../../kit/localizer.ts';
import LateButtons from './LateButtons.vue';

const SENTENCES: Record<string, LabelKey> = {
  counted: 'document.counting.counted',
  sealed: 'document.counting.sealed',
  late: 'document.counting.late',
  topic: 'document.counting.topic',
  unconfirmed: 'document.counting.unconfirmed',
  personal: 'document.counting.personal',
  rejected: 'document.counting.rejected',
};

const props = defineProps<{ document: DocumentDetail }>();
defineEmits<{ changed: [DocumentDetail] }>();
const sentence = computed(() => SENTENCES[props.document.notCounted ?? (props.document.sealed ? 'sealed' : 'counted')]);
</script>

<template>
  <div v-if="sentence && (document.total || document.notCounted !== 'topic')" class="row panel bar">
    <p class="grow" role="status">{{ t(sentence) }}</p>
    <LateButtons
      v-if="document.notCounted === 'late'"
      :call-code="document.callCode"
      @changed="$emit('changed', $event)"
    />
    <CountAsButtons :document @changed="$emit('changed', $event)" />
  </div>
</template>

<style scoped>
.bar {
  padding: 8px 16px;
}

@media (max-width: 760px) {
  p {
    flex-basis: 100%;
  }
}
</style>
