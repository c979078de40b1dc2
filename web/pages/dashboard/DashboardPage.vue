<script setup lang="ts">
import { ChartColumn } from 'lucide-vue-next';
import { NButton, NSelect } from 'naive-ui';
import { computed } from 'vue';
import ConvertedNote from '../../components/ConvertedNote.vue';
import EmptyState from '../../components/EmptyState.vue';
import FormField from '../../components/FormField.vue';
import LeftOutNote from '../../components/LeftOutNote.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import { api } from '../../kit/api.ts';
import { followChannels } from '../../kit/channels.ts';
import { money } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { remembered } from '../../kit/screen.ts';
import { me } from '../../kit/session.ts';
import FigureTiles from './FigureTiles.vue';
import HealthPanel from './HealthPanel.vue';
import LatestDocuments from './LatestDocuments.vue';
import SpendingCharts from './SpendingCharts.vue';
import { spendingIn } from './spending.ts';

const load = useLoad(() => api.get('/api/dashboard'), { live: ['documents', 'jobs'] });
followChannels(load);

// Currencies are never added together, so the page shows one at a time.
const preferred = remembered('dashboard-currency', '');
const currencies = computed(() => load.data?.totals.map(({ currency }) => currency) ?? []);
const currency = computed(() => {
  const own = me.value?.currency ?? 'USD';
  return [preferred.value, own].find((code) => currencies.value.includes(code)) ?? currencies.value[0] ?? own;
});
const spending = computed(() => load.data && spendingIn(currency.value, load.data));
const toPay = computed(() => load.data?.due.totals.map((one) => money(one.open, one.currency)).join(' + '));
</script>

<template>
  <PageFrame :title="t('dashboard.dashboard')">
    <template v-if="currencies.length > 1" #actions>
      <FormField class="currency" hide-label :label="t('fields.currency')">
        <NSelect
          :value="currency"
          :options="currencies.map((value) => ({ value, label: value }))"
          @update:value="preferred = $event"
        />
      </FormField>
    </template>
    <LoadState v-slot="{ data }" :load>
      <div class="stack">
        <template v-if="data.documentCount && spending">
          <FigureTiles :figures="data" :spending />
          <ConvertedNote :converted="data.converted" :label="t('dashboard.allCurrencies')" />
          <LeftOutNote :left-out="data.leftOut" :filter="{ spending: 'true', from: data.from, to: data.to }" />
          <LatestDocuments
            v-if="toPay"
            :title="t('purchases.toPay', { sum: toPay })"
            :documents="data.due.documents"
            to="/documents?payment=open"
            :link-label="t('purchases.allOpen')"
          />
          <div class="panels">
            <SpendingCharts :spending />
          </div>
          <div class="panels">
            <LatestDocuments
              :title="t('dashboard.recentlyFiled')"
              :documents="data.recent"
              to="/documents"
              :link-label="t('dashboard.allDocuments')"
            />
            <LatestDocuments
              v-if="data.review.count"
              :title="t('dashboard.waitingForReview')"
              :documents="data.review.documents"
              to="/review"
              :link-label="t('dashboard.startReviewing')"
            />
          </div>
        </template>
        <EmptyState
          v-else
          class="panel"
          :icon="ChartColumn"
          :title="t('dashboard.empty')"
          :hint="t('dashboard.emptyHint')"
        >
          <NButton type="primary" @click="$router.push('/')">{{ t('dashboard.openChat') }}</NButton>
        </EmptyState>
        <HealthPanel v-if="data.health" :health="data.health" />
      </div>
    </LoadState>
  </PageFrame>
</template>

<style scoped>
.currency {
  width: 96px;
}

.panels {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  gap: 16px;
}

.panels > :only-child {
  grid-column: 1 / -1;
}

@media (max-width: 1000px) {
  .panels {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
