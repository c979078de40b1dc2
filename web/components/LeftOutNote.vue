<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { LeftOut } from '../../src/documents/spending.ts';
import { money } from '../kit/format.ts';
import { t } from '../kit/localizer.ts';

const LABELS = {
  unconfirmed: 'common.leftOut.unconfirmed',
  late: 'common.leftOut.late',
  undated: 'common.leftOut.undated',
  rejected: 'common.leftOut.rejected',
  personal: 'common.leftOut.personal',
  same_purchase: 'common.leftOut.same_purchase',
  topic: 'common.leftOut.topic',
} as const;

/** `filter` is that of the figure, as the documents page takes it. */
const props = defineProps<{ leftOut: LeftOut; filter?: Record<string, string | undefined> }>();

function listOf({ reason, currency }: LeftOut[number]) {
  const { q: _, ...filter } = props.filter ?? {};
  const query =
    reason === 'undated'
      ? { ...filter, from: undefined, to: undefined, spending: 'true', undated: 'true' }
      : { ...filter, notCounted: reason };
  return { path: '/documents', query: { ...query, currency } };
}
</script>

<template>
  <p v-if="leftOut.length" class="row muted left-out">
    {{ t('common.leftOut.title') }}
    <RouterLink v-for="row in leftOut" :key="`${row.reason} ${row.currency}`" :to="listOf(row)">
      {{ t(LABELS[row.reason], { count: row.count }) }} ({{ money(row.total, row.currency) }})
    </RouterLink>
  </p>
</template>

<style scoped>
.left-out {
  gap: 2px 14px;
  font-size: 13px;
}

a {
  color: inherit;
  text-decoration: underline;
}
</style>
