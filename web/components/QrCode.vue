<script setup lang="ts">
import { say } from '../kit/voice.ts';

defineProps<{ src: string; channel: string }>();
</script>

<template>
  <img :src :alt="say({ en: `QR code for ${channel}`, id: `Kode QR untuk ${channel}` })" width="220" height="220">
</template>

<style scoped>
img {
  border: 1px solid var(--line);
  border-radius: var(--radius);
}
</style>
