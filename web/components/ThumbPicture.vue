<script setup lang="ts">
import { FileText } from 'lucide-vue-next';
import { type Component, ref, watch } from 'vue';
import { bearerToken, request } from '../kit/api.ts';

const props = defineProps<{ src: string | null; icon?: Component }>();
const shown = ref<string | null>(null);

watch(
  () => props.src,
  async (src, _, onCleanup) => {
    if (!src?.startsWith('/api/') || !bearerToken.value) {
      shown.value = src;
      return;
    }
    // An <img> cannot carry the widget's token.
    const fetching = new AbortController();
    onCleanup(() => fetching.abort());
    const blob = await request(src, { signal: fetching.signal })
      .then((response) => response.blob())
      .catch(() => null);
    if (!blob) return;
    const url = URL.createObjectURL(blob);
    fetching.signal.addEventListener('abort', () => URL.revokeObjectURL(url));
    shown.value = url;
  },
  { immediate: true },
);
</script>

<template>
  <span class="thumb">
    <component :is="icon ?? FileText" :size="20" aria-hidden="true" />
    <img v-if="shown" :src="shown" alt="" loading="lazy" @error="shown = null">
  </span>
</template>

<style scoped>
.thumb {
  position: relative;
  display: flex;
  flex: none;
  align-items: center;
  justify-content: center;
  width: var(--thumb-width, 40px);
  height: var(--thumb-height, 40px);
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 8px;
  background: var(--sunken);
  color: var(--muted);
}

img {
  position: absolute;
  width: 100%;
  height: 100%;
  object-fit: cover;
  object-position: top;
}
</style>
