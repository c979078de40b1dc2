<script setup lang="ts">
import { FileCheck, FileUp } from 'lucide-vue-next';
import { ref } from 'vue';
import { takeFiles } from '../kit/files.ts';
import { t } from '../kit/localizer.ts';

defineProps<{
  label: string;
  /** Which files will do. */
  hint: string;
  accept?: string;
  /** Named in place of the invitation, while it waits to be sent. */
  chosen?: File;
}>();
const emit = defineEmits<{ choose: [File] }>();
const isOver = ref(false);

function choose(file?: File): void {
  isOver.value = false;
  if (file) emit('choose', file);
}
</script>

<template>
  <div class="drop" :class="{ over: isOver }">
    <component :is="chosen ? FileCheck : FileUp" :size="28" aria-hidden="true" />
    <strong aria-live="polite">{{ chosen?.name ?? t('common.dropOrChoose') }}</strong>
    <span class="muted">{{ hint }}</span>
    <input
      type="file"
      :accept
      :aria-label="label"
      @change="choose(takeFiles($event)[0])"
      @dragover.prevent="isOver = true"
      @dragleave="isOver = false"
      @drop.prevent="choose($event.dataTransfer?.files[0])"
    >
  </div>
</template>

<style scoped>
.drop {
  position: relative;
  display: grid;
  justify-items: center;
  gap: 4px;
  padding: 32px 16px;
  border: 2px dashed var(--edge);
  border-radius: var(--radius);
  text-align: center;
}

.drop:is(:hover, :focus-within, .over) {
  border-color: var(--accent);
  background: var(--accent-soft);
}

input {
  position: absolute;
  inset: 0;
  width: 100%;
  opacity: 0;
  cursor: pointer;
}
</style>
