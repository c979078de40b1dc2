<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink } from 'vue-router';
import type { DashboardFigures } from '../../../src/dashboard/dashboard.ts';
import { count, money } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import type { Share, Spending } from './spending.ts';

const props = defineProps<{ figures: DashboardFigures; spending: Spending }>();

const tiles = computed(() => {
  const { documentCount, review, totals } = props.figures;
  const { currency, months, year } = props.spending;
  const spent = (title: string, { amount, to }: Share, note: string) => ({
    title,
    value: money(amount, currency),
    note,
    to: to ?? '/documents',
  });
  const titles = [t('dashboard.thisMonth'), t('dashboard.lastMonth')];
  const ever = money(totals.find((total) => total.currency === currency)?.total ?? '0', currency);
  return [
    ...titles.flatMap((title, monthsAgo) => {
      const month = months.at(-1 - monthsAgo);
      return month ? spent(title, month, month.label) : [];
    }),
    spent(year.label, year, t('dashboard.allTime', { amount: ever })),
    {
      title: t('common.toReview'),
      value: count(review.count),
      note: t('dashboard.ofDocuments', { count: documentCount }),
      to: '/review',
      isDue: review.count > 0,
    },
  ];
});
</script>

<template>
  <ul class="bare-list" :aria-label="t('dashboard.totals')">
    <li v-for="tile in tiles" :key="tile.title">
      <RouterLink class="panel" :to="tile.to">
        <span>{{ tile.title }}</span>
        <strong :class="{ due: 'isDue' in tile && tile.isDue }">{{ tile.value }}</strong>
        <span class="muted note">{{ tile.note }}</span>
      </RouterLink>
    </li>
  </ul>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 16px;
}

a {
  display: grid;
  align-content: start;
  height: 100%;
  padding: 12px 16px;
  color: inherit;
  font-size: 13px;
  text-decoration: none;
  overflow-wrap: anywhere;
}

a:hover {
  border-color: var(--edge);
}

strong {
  font-size: clamp(17px, 1.8vw, 24px);
  font-weight: 650;
  letter-spacing: -0.01em;
}

.note {
  font-size: 12px;
}

.due {
  color: var(--warning);
}

@media (max-width: 1000px) {
  ul {
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 12px;
  }
}
</style>
