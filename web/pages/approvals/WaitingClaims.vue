<script setup lang="ts">
import { HandCoins } from 'lucide-vue-next';
import { RouterLink } from 'vue-router';
import type { WaitingView } from '../../../server/routes/workflow-approvals.ts';
import ItemRow from '../../components/ItemRow.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { moneyList } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';

defineProps<{ claims: WaitingView['claims'] }>();
</script>

<template>
  <SectionPanel v-if="claims.length" :title="t('approvals.claims')">
    <ul class="bare-list">
      <ItemRow
        v-for="claim in claims"
        :key="claim.id"
        :icon="HandCoins"
        :title="claim.title"
        :detail="`${claim.owner} · ${moneyList(claim.totals)}`"
      >
        <RouterLink :to="`/claims/${claim.id}`">{{ t('approvals.decide') }}</RouterLink>
      </ItemRow>
    </ul>
  </SectionPanel>
</template>
