<script setup lang="ts">
import { ChartColumn, List } from 'lucide-vue-next';
import { computed, ref } from 'vue';
import IconButton from '../../components/IconButton.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { t } from '../../kit/localizer.ts';
import { isDark, palette } from '../../kit/theme.ts';
import ChartCanvas from './ChartCanvas.vue';
import ShareList from './ShareList.vue';
import type { Spending } from './spending.ts';

const LIGHT_SERIES = ['#0d6b5e', '#3f7fc4', '#d9982b', '#b5544d', '#7d63b0', '#62b5a0', '#8c9a3f', '#b4b9b3'];
const DARK_SERIES = ['#5ccbb4', '#8ab8f2', '#efbd62', '#f5948c', '#b9a2ec', '#2f8f7c', '#b7c76a', '#6b7672'];

const props = defineProps<{ spending: Spending }>();
const asList = ref(false);
const series = computed(() => (isDark.value ? DARK_SERIES : LIGHT_SERIES));
const hint = computed(() => `${props.spending.year.label} · ${props.spending.currency}`);
const byMonth = computed(() => t('dashboard.spendingByMonth'));
const byCategory = computed(() => t('dashboard.byCategory'));
</script>

<template>
  <SectionPanel class="whole" :title="byMonth" :hint>
    <template #actions>
      <IconButton
        :icon="asList ? ChartColumn : List"
        :label="t(asList ? 'dashboard.showChart' : 'dashboard.showList')"
        @click="asList = !asList"
      />
    </template>
    <ShareList v-if="asList" :shares="spending.months" :currency="spending.currency" />
    <ChartCanvas
      v-else
      class="bars"
      :label="byMonth"
      :picture="{ type: 'bar', currency: spending.currency, shares: spending.months, colors: [palette.accent] }"
    />
  </SectionPanel>
  <SectionPanel v-if="spending.categories.length" :title="byCategory" :hint>
    <div class="row ringed">
      <ChartCanvas
        class="ring"
        :label="byCategory"
        :picture="{ type: 'doughnut', currency: spending.currency, shares: spending.categories, colors: series }"
      />
      <ShareList class="legend" :shares="spending.categories" :currency="spending.currency" :colors="series" />
    </div>
  </SectionPanel>
  <SectionPanel v-if="spending.vendors.length" :title="t('dashboard.topVendors')" :hint>
    <ShareList :shares="spending.vendors" :currency="spending.currency" />
  </SectionPanel>
</template>

<style scoped>
.whole {
  grid-column: 1 / -1;
}

.bars {
  height: 200px;
}

.ringed {
  flex: 1;
  justify-content: center;
  gap: 16px;
}

.ring {
  width: 190px;
  height: 190px;
}

.legend {
  flex: 1 1 220px;
}
</style>
