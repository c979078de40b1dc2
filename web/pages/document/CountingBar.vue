<script setup lang="ts">
import { computed } from 'vue';
import type { DocumentDetail } from '../../../server/routes/versions.ts';
import CountAsButtons from '../../components/CountAsButtons.vue';
import { t } from '../../kit/localizer.ts';

const EXPLAINED = ['counted', 'topic', 'unconfirmed', 'personal', 'rejected'] as const;

const props = defineProps<{ document: DocumentDetail }>();
defineEmits<{ changed: [DocumentDetail] }>();
const standing = computed(() => EXPLAINED.find((name) => name === (props.document.notCounted ?? 'counted')));
</script>

<template>
  <div v-if="standing && (document.total || standing !== 'topic')" class="row panel bar">
    <p class="grow" role="status">{{ t(`document.counting.${standing}`) }}</p>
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
