<script setup lang="ts">
import { ref, watch } from 'vue';
import ThumbPicture from '../../components/ThumbPicture.vue';
import { fileSize } from '../../kit/format.ts';

const props = defineProps<{ file: File | { name: string; size: number }; picture?: string | null }>();

const preview = ref<string | null>(null);
watch(
  () => props.file,
  (file, _, onCleanup) => {
    if (!(file instanceof File && /^image\/(jpeg|png|webp)$/.test(file.type))) return;
    const url = URL.createObjectURL(file);
    preview.value = url;
    onCleanup(() => URL.revokeObjectURL(url));
  },
  { immediate: true },
);
</script>

<template>
  <span class="chip">
    <ThumbPicture :src="picture ?? preview" />
    <span class="about">
      <span class="clip">{{ file.name }}</span>
      <span class="muted size">{{ fileSize(file.size) }}</span>
    </span>
    <slot />
  </span>
</template>

<style scoped>
.chip {
  display: flex;
  align-items: center;
  gap: 10px;
  max-width: min(100%, 300px);
  padding: 6px 10px 6px 6px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  font-size: 13px;
}

.about {
  display: grid;
  min-width: 0;
  line-height: 1.3;
}

.size {
  font-size: 12px;
}
</style>
