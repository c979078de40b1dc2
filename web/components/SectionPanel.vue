<script setup lang="ts">
import { useId } from 'vue';

defineProps<{ title: string; hint?: string }>();
const id = useId();
</script>

<template>
  <section class="panel stack" :aria-labelledby="id">
    <div class="row head">
      <div class="titles">
        <h2 :id>{{ title }}</h2>
        <p v-if="hint" class="muted hint">{{ hint }}</p>
      </div>
      <slot name="actions" />
    </div>
    <slot />
  </section>
</template>

<style scoped>
.head {
  align-items: flex-start;
}

.titles {
  flex: 1 1 180px;
  min-width: 0;
  overflow-wrap: anywhere;
}

/* On a phone, a long hint keeps the whole width and the buttons go below it. */
.titles:has(.hint) {
  flex-basis: 260px;
}

.hint {
  max-width: 72ch;
  font-size: 13px;
}
</style>
