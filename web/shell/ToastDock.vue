<script setup lang="ts">
import { onMounted, onScopeDispose, useTemplateRef } from 'vue';

/** Toasts get a strip of their own, and the page gives way by `--toasts`, so that they never lie on a button. */
const dock = useTemplateRef<HTMLElement>('dock');
const sizes = new ResizeObserver(() =>
  document.documentElement.style.setProperty('--toasts', `${dock.value?.offsetHeight ?? 0}px`),
);
onMounted(() => dock.value && sizes.observe(dock.value));
onScopeDispose(() => sizes.disconnect());
</script>

<template>
  <div id="toasts" ref="dock" />
</template>

<style>
#toasts {
  position: fixed;
  inset: auto 0 0;
  z-index: 6000;
  overflow: hidden;
  background: var(--sunken);
}

#toasts :is(.n-message-container, .n-notification-container) {
  position: static;
  display: flex;
  flex-flow: row wrap;
  align-items: flex-start;
  justify-content: center;
  gap: 0 8px;
  height: auto;
  padding: 8px 8px 0;
  transform: none;
}

#toasts .n-notification-wrapper {
  margin: 0 0 8px;
}

#toasts .n-notification {
  width: min(420px, 100vw - 16px);
  max-width: none;
  margin: 0;
}

#toasts .n-notification-main__content {
  display: -webkit-box;
  overflow: hidden;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 3;
}

body :is(.n-modal-container.n-modal-container, .n-drawer-container.n-drawer-container) {
  height: calc(100% - var(--toasts, 0px));
}

body .n-modal-body-wrapper.n-modal-body-wrapper {
  bottom: var(--toasts, 0);
}
</style>
