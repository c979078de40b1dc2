<script setup lang="ts">
import BrandMark from './BrandMark.vue';

defineProps<{ title: string }>();
</script>

<template>
  <main>
    <BrandMark />
    <div class="panel stack">
      <h1>{{ title }}</h1>
      <slot />
    </div>
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex-direction: column;
  align-items: center;
  justify-content: center;
  gap: 24px;
  min-height: calc(100dvh - var(--toasts, 0px));
  margin-bottom: var(--toasts, 0);
  padding: 24px 16px 10vh;
}

.panel {
  width: min(100%, 460px);
  padding: clamp(20px, 5vw, 32px);
}
</style>
