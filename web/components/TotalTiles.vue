<script setup lang="ts">
import type { CurrencyTotal } from '../../src/documents/view.ts';
import { count, money } from '../kit/format.ts';
import { t } from '../kit/localizer.ts';

defineProps<{ totals: CurrencyTotal[] }>();
</script>

<template>
  <ul class="row bare-list" :aria-label="t('common.totals')">
    <li v-for="total in totals" :key="total.currency" class="panel">
      <strong>{{ money(total.total, total.currency) }}</strong>
      <span class="muted">
        {{ t('common.documentCount', { count: total.count }) }}
        <span v-if="total.inReview" class="doubt">
          · {{ count(total.inReview) }} {{ t('common.toReviewSuffix') }}
        </span>
      </span>
    </li>
  </ul>
</template>

<style scoped>
li {
  display: grid;
  min-width: 130px;
  padding: 8px 14px;
  font-size: 12px;
}

strong {
  font-size: 19px;
  font-weight: 650;
}

.doubt {
  display: inline-block;
  color: var(--warning);
}

@media (max-width: 760px) {
  li {
    flex: 1 1 130px;
    align-content: start;
    align-self: stretch;
  }
}
</style>
