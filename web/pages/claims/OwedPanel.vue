<script setup lang="ts">
import { UserRound } from 'lucide-vue-next';
import { computed } from 'vue';
import type { OfficeDebt, Owed } from '../../../src/claims/owed.ts';
import ItemRow from '../../components/ItemRow.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { moneyList } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { me } from '../../kit/session.ts';

const STAGES = [
  ['approved', 'claims.stage.approved'],
  ['submitted', 'claims.stage.submitted'],
  ['unsubmitted', 'claims.stage.unsubmitted'],
  ['rejected', 'claims.stage.rejected'],
  ['barred', 'claims.stage.barred'],
] as const;

const props = defineProps<{ debt: OfficeDebt }>();
const own = computed(() => props.debt.people.find(({ personId }) => personId === me.value?.id));
const hasOthers = computed(() => props.debt.people.some((person) => person !== own.value));

const stagesOf = (owed: Owed): string =>
  STAGES.filter(([stage]) => owed[stage].length)
    .map(([stage, label]) => t(label, { sum: moneyList(owed[stage]) }))
    .join(' · ');
</script>

<template>
  <SectionPanel
    v-if="own?.totals.length"
    :title="t('claims.youAreOwed', { sum: moneyList(own.totals) })"
    :hint="stagesOf(own)"
  />
  <SectionPanel v-if="hasOthers" :title="t('claims.weOwe', { sum: moneyList(debt.totals) })">
    <ul class="bare-list">
      <ItemRow
        v-for="person in debt.people"
        :key="person.personId"
        :icon="UserRound"
        :title="person.name"
        :detail="stagesOf(person)"
      >
        <strong>{{ moneyList(person.totals) }}</strong>
      </ItemRow>
    </ul>
  </SectionPanel>
</template>
