<script setup lang="ts">
import { CircleCheck } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import { useAction } from '../../kit/action.ts';
import { nameOf, totalOf } from '../../kit/documents.ts';
import { count } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { useKeys } from './keys.ts';
import { useQueue } from './queue.ts';
import ReviewItem from './ReviewItem.vue';

const queue = useQueue();
const takeBack = useAction(queue.takeBack);
const last = computed(() => queue.settled.at(-1));
const progress = computed(() => {
  const [at, all] = [count(queue.position + 1), count(queue.load.data?.count || 1)];
  return queue.current && t('review.position', { at, all });
});
useKeys({ u: takeBack.run });
</script>

<template>
  <PageFrame :title="t('review.review')" :subtitle="progress">
    <template #actions>
      <p class="muted" role="status">
        <template v-if="last">
          {{ t(last.status === 'void' ? 'review.voided' : 'review.confirmed') }}:
          {{ nameOf(last) }}, {{ totalOf(last) }}
        </template>
      </p>
      <NButton v-if="last" :loading="takeBack.busy" @click="takeBack.run()">{{ t('common.undo') }}</NButton>
    </template>
    <LoadState :load="queue.load">
      <ReviewItem v-if="queue.current" :key="queue.current.callCode" :document="queue.current" :queue />
      <EmptyState v-else class="panel" :icon="CircleCheck" :title="t('review.empty')" :hint="t('review.emptyHint')" />
    </LoadState>
  </PageFrame>
</template>
