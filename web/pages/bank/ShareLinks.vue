<script setup lang="ts">
import { RouterLink } from 'vue-router';
import type { ShareView } from '../../../src/bank/view.ts';
import { day, money } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';

defineProps<{ shares: ShareView[]; note?: string }>();
</script>

<template>
  <div>
    <p v-for="{ kind, id, name, date, amount, currency, isPart } in shares" :key="id">
      <RouterLink :to="`/${kind}s/${id}`">{{ name ?? t('bank.claim') }}</RouterLink>
      <span class="muted">
        ·
        {{
          [date && day(date), money(amount, currency), isPart && t('bank.part'), note].filter(Boolean).join(' · ')
        }}</span
      >
    </p>
  </div>
</template>
