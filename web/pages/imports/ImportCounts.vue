<script setup lang="ts">
import type { ImportView } from '../../../src/etl/imports/view.ts';
import { count } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';

defineProps<{ counts: ImportView['counts'] }>();

const LABELS = {
  create: 'imports.count.new',
  update: 'imports.count.changed',
  unchanged: 'imports.count.unchanged',
  invalid: 'imports.count.invalid',
} as const;
</script>

<template>
  <ul class="bare-list">
    <li
      v-for="(label, outcome) in LABELS"
      :key="outcome"
      :class="{ alarming: outcome === 'invalid' && counts.invalid }"
    >
      <strong>{{ count(counts[outcome]) }}</strong> {{ t(label) }}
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
