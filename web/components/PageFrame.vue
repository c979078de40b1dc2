<script setup lang="ts">
import { ArrowLeft } from 'lucide-vue-next';
import { watchEffect } from 'vue';
import { RouterLink } from 'vue-router';
import { t } from '../kit/localizer.ts';

const props = defineProps<{
  title: string;
  subtitle?: string;
  /** The path that the arrow before the title leads to. */
  back?: string;
  /** Takes the window's whole width and height, as an editor does. */
  fill?: boolean;
}>();

watchEffect(() => {
  document.title = `${props.title} · Arsip`;
});
</script>

<template>
  <div class="page stack" :class="{ fill }">
    <div class="head">
      <RouterLink v-if="back" class="back" :to="back" :aria-label="t('common.back')">
        <ArrowLeft :size="20" aria-hidden="true" />
      </RouterLink>
      <div class="titles">
        <h1>{{ title }}</h1>
        <slot name="subtitle"><p v-if="subtitle" class="muted">{{ subtitle }}</p></slot>
      </div>
      <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
    </div>
    <slot />
  </div>
</template>

<style scoped>
.page {
  width: 100%;
  max-width: 1240px;
  margin: 0 auto;
  padding: 24px 32px 40px;
}

.fill {
  flex: 1;
  max-width: none;
  min-height: 0;
  padding-bottom: 24px;
}

.head {
  display: flex;
  flex-wrap: wrap;
  align-items: flex-start;
  gap: 12px 8px;
}

.titles {
  flex: 1 1 200px;
  min-width: 0;
  overflow-wrap: anywhere;
}

.back {
  display: flex;
  margin-left: -6px;
  padding: 6px;
  border-radius: 50%;
  color: var(--muted);
}

.back:hover {
  background: var(--sunken);
}

@media (max-width: 760px) {
  .page {
    padding: 16px;
  }
}
</style>
