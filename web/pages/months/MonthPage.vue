<script setup lang="ts">
import { ChevronLeft, ChevronRight } from 'lucide-vue-next';
import { computed } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import ConvertedNote from '../../components/ConvertedNote.vue';
import IconButton from '../../components/IconButton.vue';
import LeftOutNote from '../../components/LeftOutNote.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import TotalTiles from '../../components/TotalTiles.vue';
import { api } from '../../kit/api.ts';
import { instant, today } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { daysIn, monthFrom, nameOfMonth } from './calendar.ts';
import MonthChecks from './MonthChecks.vue';
import MonthStatus from './MonthStatus.vue';

const EVENTS = { closed: 'months.event.closed', reopened: 'months.event.reopened' } as const;

const [route, router] = [useRoute(), useRouter()];
const month = computed(() => String(route.params.month || monthFrom(today().slice(0, 7), -1)));
const load = useLoad(() => api.get('/api/months/:month', { params: { month: month.value } }), {
  subject: month,
  live: ['documents', 'bank'],
});
const turn = (months: number) => router.push(`/months/${monthFrom(month.value, months)}`);
</script>

<template>
  <PageFrame :title="nameOfMonth(month)">
    <template #actions>
      <IconButton :icon="ChevronLeft" :label="t('months.previous')" @click="turn(-1)" />
      <IconButton :icon="ChevronRight" :label="t('months.next')" @click="turn(1)" />
    </template>
    <LoadState v-slot="{ data }" :load>
      <div class="stack">
        <MonthStatus :view="data" @changed="load.data = $event" />
        <TotalTiles v-if="data.totals.length" :totals="data.totals" />
        <p v-else class="muted">{{ t('months.nothingSpent') }}</p>
        <ConvertedNote :converted="data.converted" />
        <LeftOutNote :left-out="data.leftOut" :filter="{ spending: 'true', ...daysIn(data.month) }" />
        <MonthChecks :view="data" />
        <SectionPanel v-if="data.history.length" :title="t('months.history')">
          <ul class="bare-list stack">
            <li v-for="event in data.history.toReversed()" :key="event.id">
              {{
                t(event.forced ? 'months.event.forced' : EVENTS[event.action], {
                  name: event.by,
                  reason: event.reason ?? '',
                })
              }}
              <div class="muted">{{ instant(event.at) }}</div>
            </li>
          </ul>
        </SectionPanel>
      </div>
    </LoadState>
  </PageFrame>
</template>
