<script setup lang="ts">
import { isLoopback } from '../kit/addresses.ts';
import { t } from '../kit/localizer.ts';

/** Says so when a link that is meant for another device cannot work there. */
defineProps<{ url: string }>();
</script>

<template>
  <p v-if="isLoopback(url)" class="notice" role="status">
    {{ t('controls.loopback', { host: url.split('/')[2] ?? '' }) }}
  </p>
</template>
