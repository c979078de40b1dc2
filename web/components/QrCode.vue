<script setup lang="ts">
import { t } from '../kit/localizer.ts';

defineProps<{ src: string; channel: string }>();
</script>

<template>
  <img :src :alt="t('controls.qrCode', { channel })" width="220" height="220">
</template>

<style scoped>
img {
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
</style>
