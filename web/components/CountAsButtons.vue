<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { DocumentDetail } from '../../server/routes/versions.ts';
import type { CountAs } from '../../src/documents/document.ts';
import type { DocumentView } from '../../src/documents/view.ts';
import { useAction } from '../kit/action.ts';
import { COUNT_AS_LABELS } from '../kit/counting.ts';
import { revise } from '../kit/documents.ts';
import { t } from '../kit/localizer.ts';

/** By why it is left out. The other reasons are not a person's to lift here. */
const OFFERS: Record<string, CountAs[]> = {
  counted: ['personal', 'other'],
  topic: ['expense'],
  personal: ['expense'],
  unconfirmed: ['expense', 'personal', 'other'],
};

const props = defineProps<{ document: DocumentView }>();
const emit = defineEmits<{ changed: [DocumentDetail] }>();
const offers = computed(() => {
  const { notCounted, maybeSameAs, doubts, sealed } = props.document;
  if (sealed) return [];
  // Calling it an expense does not say whether it repeats a purchase.
  const mayRepeat = notCounted === 'unconfirmed' && maybeSameAs && !doubts.includes('topic');
  return OFFERS[mayRepeat ? 'counted' : (notCounted ?? 'counted')] ?? [];
});
const say = useAction(async (countAs: CountAs) => emit('changed', await revise(props.document.callCode, { countAs })));
</script>

<template>
  <NButton v-for="countAs in offers" :key="countAs" size="small" :disabled="say.busy" @click="say.run(countAs)">
    {{ t(COUNT_AS_LABELS[countAs]) }}
  </NButton>
</template>
