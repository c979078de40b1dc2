<script setup lang="ts">
import { FileUp } from 'lucide-vue-next';
import { onScopeDispose, ref } from 'vue';

defineProps<{ label: string }>();
const emit = defineEmits<{ files: [File[]] }>();

// Entering a child fires before leaving its parent, so the two are counted.
const depth = ref(0);
const listening = new AbortController();
onScopeDispose(() => listening.abort());

/** On the whole window: a file dropped beside the zone would otherwise replace the page. */
function onDrag(type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', step?: (data: DataTransfer) => void): void {
  function listener(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    step?.(event.dataTransfer);
  }
  addEventListener(type, listener, { signal: listening.signal });
}

onDrag('dragenter', () => depth.value++);
onDrag('dragleave', () => depth.value--);
onDrag('dragover');
onDrag('drop', ({ files }) => {
  depth.value = 0;
  if (files.length) emit('files', [...files]);
});
</script>

<template>
  <div class="zone">
    <slot />
    <div v-if="depth > 0" class="target">
      <FileUp :size="32" aria-hidden="true" />
      {{ label }}
    </div>
  </div>
</template>

<style scoped>
.zone {
  position: relative;
}

.target {
  position: absolute;
  inset: 12px;
  z-index: 4;
  display: grid;
  place-content: center;
  justify-items: center;
  gap: 8px;
  border: 2px dashed var(--accent);
  border-radius: 16px;
  background: var(--accent-soft);
  color: var(--accent);
  font-size: 18px;
  font-weight: 600;
  opacity: 0.96;
  pointer-events: none;
}
</style>
