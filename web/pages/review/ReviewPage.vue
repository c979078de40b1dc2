<script setup lang="ts">
import { CircleCheck } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import { useAction } from '../../kit/action.ts';
import { nameOf, totalOf } from '../../kit/documents.ts';
import { count, say } from '../../kit/voice.ts';
import { useKeys } from './keys.ts';
import { useQueue } from './queue.ts';
import ReviewItem from './ReviewItem.vue';

const queue = useQueue();
const takeBack = useAction(queue.takeBack);
const last = computed(() => queue.settled.at(-1));
const progress = computed(() => {
  const [at, all] = [count(queue.position + 1), count(queue.load.data?.count || 1)];
  return queue.current && say({ en: `${at} of ${all} with doubts`, id: `${at} dari ${all} yang diragukan` });
});
useKeys({ u: takeBack.run });
</script>

<template>
  <PageFrame :title="say({ en: 'Review', id: 'Tinjau' })" :subtitle="progress">
    <template #actions>
      <p class="muted" role="status">
        <template v-if="last">
          {{
            say(last.status === 'void' ? { en: 'Voided', id: 'Dibatalkan' } : { en: 'Confirmed', id: 'Dikonfirmasi' })
          }}:
          {{ nameOf(last) }}, {{ totalOf(last) }}
        </template>
      </p>
      <NButton v-if="last" :loading="takeBack.busy" @click="takeBack.run()">{{
        say({ en: 'Undo', id: 'Urungkan' })
      }}</NButton>
    </template>
    <LoadState :load="queue.load">
      <ReviewItem v-if="queue.current" :key="queue.current.callCode" :document="queue.current" :queue />
      <EmptyState
        v-else
        class="panel"
        :icon="CircleCheck"
        :title="say({ en: 'Nothing to review', id: 'Tidak ada yang perlu ditinjau' })"
        :hint="
          say({
            en: 'A document waits here when Arsip is not sure of something that it read.',
            id: 'Dokumen menunggu di sini jika Arsip ragu akan sesuatu yang dibacanya.',
          })
        "
      />
    </LoadState>
  </PageFrame>
</template>
