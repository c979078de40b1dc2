<script setup lang="ts">
import { computed } from 'vue';
import type { Converted } from '../../src/rates/converted.ts';
import { day, money, moneyList } from '../kit/format.ts';
import { t } from '../kit/localizer.ts';

const SOURCES = {
  bank: 'common.converted.bank',
  ecb: 'common.converted.ecb',
  typed: 'common.converted.typed',
} as const;

const props = defineProps<{ converted?: Converted | null; label?: string }>();

const sources = computed(() =>
  (props.converted?.parts ?? []).map(({ total, currency, source, from, to }) => {
    const days = [...new Set([from, to])].flatMap((one) => (one ? day(one) : [])).join(' – ');
    return t(SOURCES[source], { amount: money(total, currency), days });
  }),
);
</script>

<template>
  <p v-if="converted?.parts.length" class="muted">
    {{ label }}
    <strong>≈ {{ money(converted.total, converted.currency) }}</strong>
    {{ t('common.converted.from', { sources: sources.join('; ') }) }}
    <template v-if="converted.missing.length">{{
      t('common.converted.missing', { missing: moneyList(converted.missing) })
    }}</template>
  </p>
</template>

<style scoped>
strong {
  white-space: nowrap;
}
</style>
