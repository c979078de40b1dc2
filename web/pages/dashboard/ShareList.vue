<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import { money } from '../../kit/format.ts';
import type { Share } from './spending.ts';

/** With `colors` it is a chart's legend. Without, each row is a bar of its own. */
const props = defineProps<{ shares: Share[]; currency: string; colors?: string[] }>();
const largest = computed(() => Math.max(...props.shares.map(({ amount }) => Number(amount))));
const barOf = ({ amount }: Share): string => `${Number(amount) > 0 ? (100 * Number(amount)) / largest.value : 0}%`;
</script>

<template>
  <ul class="bare-list">
    <li v-for="(share, place) in shares" :key="place" :style="colors ? {} : { '--bar': barOf(share) }">
      <component :is="share.to ? RouterLink : 'div'" class="share" :to="share.to">
        <span v-if="colors" class="dot" :style="{ background: colors[place] }" />
        <span class="grow clip">{{ share.label }}</span>
        <span class="amount">{{ money(share.amount, currency) }}</span>
      </component>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
}

li {
  position: relative;
}

li::before {
  position: absolute;
  inset: 0 auto 0 0;
  width: var(--bar, 0);
  border-radius: 6px;
  background: var(--accent-soft);
  content: "";
  transition: width 0.4s;
}

.share {
  position: relative;
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 3px 8px;
  border-radius: 6px;
  color: inherit;
  text-decoration: none;
}

a:hover .clip {
  text-decoration: underline;
}

.dot {
  width: 10px;
  height: 10px;
  border-radius: 3px;
}

.amount {
  font-weight: 500;
}
</style>
