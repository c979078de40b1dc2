<script setup lang="ts" generic="Data">
import { NSpin } from 'naive-ui';
import { messageOf } from '../kit/api.ts';
import type { Load } from '../kit/load.ts';
import { t } from '../kit/localizer.ts';
import ErrorState from './ErrorState.vue';

defineProps<{ load: Load<Data> }>();
defineSlots<{ default(props: { data: Data }): unknown }>();
</script>

<template>
  <template v-if="load.data !== undefined">
    <!-- What is on the page stays, so that a failed reload costs nobody what they were typing. -->
    <p v-if="load.error" class="stale" role="alert">{{ messageOf(load.error) }}</p>
    <slot :data="load.data" />
  </template>
  <ErrorState v-else-if="load.error" :error="load.error" @retry="load.reload()" />
  <div v-else class="loading" role="status" aria-busy="true" :aria-label="t('common.loading')">
    <NSpin size="small" />
  </div>
</template>

<style scoped>
.stale {
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--danger-soft);
  color: var(--danger);
}

.loading {
  padding: 64px;
  text-align: center;
}
</style>
