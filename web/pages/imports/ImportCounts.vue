<script setup lang="ts">
import type { ImportView } from '../../../src/etl/imports/view.ts';
import { count, say } from '../../kit/voice.ts';

defineProps<{ counts: ImportView['counts'] }>();

const LABELS = {
  create: { en: 'New', id: 'Baru' },
  update: { en: 'Changed', id: 'Berubah' },
  unchanged: { en: 'Unchanged', id: 'Tetap' },
  invalid: { en: 'Invalid', id: 'Tidak valid' },
};
</script>

<template>
  <ul class="bare-list">
    <li
      v-for="(label, outcome) in LABELS"
      :key="outcome"
      :class="{ alarming: outcome === 'invalid' && counts.invalid }"
    >
      <strong>{{ count(counts[outcome]) }}</strong> {{ say(label) }}
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(4, 1fr);
  gap: 8px;
}

li {
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--sunken);
  font-size: 13px;
}

strong {
  display: block;
  font-size: 20px;
}

.alarming {
  background: var(--danger-soft);
  color: var(--danger);
}

@media (max-width: 760px) {
  ul {
    grid-template-columns: repeat(2, 1fr);
  }
}
</style>
