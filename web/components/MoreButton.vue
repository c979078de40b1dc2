<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useAction } from '../kit/action.ts';
import { t } from '../kit/localizer.ts';
import type { Pages } from '../kit/paging.ts';

const props = defineProps<{ pages: Pages<unknown> }>();
const more = useAction(() => props.pages.more());
</script>

<template>
  <div v-if="pages.data?.next" class="more">
    <NButton round :loading="more.busy" @click="more.run()">{{ t('common.showMore') }}</NButton>
  </div>
</template>

<style scoped>
.more {
  padding: 8px;
  text-align: center;
}
</style>
