<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useAction } from '../kit/action.ts';
import type { Pages } from '../kit/paging.ts';
import { say } from '../kit/voice.ts';

const props = defineProps<{ pages: Pages<unknown> }>();
const more = useAction(() => props.pages.more());
</script>

<template>
  <div v-if="pages.data?.next" class="more">
    <NButton round :loading="more.busy" @click="more.run()">{{
      say({ en: 'Show more', id: 'Tampilkan lagi' })
    }}</NButton>
  </div>
</template>

<style scoped>
.more {
  padding: 8px;
  text-align: center;
}
</style>
