<script setup lang="ts">
import { api } from '../../kit/api.ts';
import { instant } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import DocumentList from '../DocumentList.vue';
import LoadState from '../LoadState.vue';
import SectionPanel from '../SectionPanel.vue';
import BreachList from './BreachList.vue';
import DecisionButtons from './DecisionButtons.vue';

const waiting = useLoad(() => api.get('/api/approvals'), { live: ['approvals', 'documents'] });
</script>

<template>
  <LoadState v-slot="{ data }" :load="waiting">
    <SectionPanel v-if="data.approvals.length" :title="t('approvals.waiting')">
      <article v-for="{ id, message, document, breaches, expiresAt } in data.approvals" :key="id" class="stack">
        <p>{{ message }}</p>
        <DocumentList v-if="document" :documents="[document]" />
        <BreachList :messages="breaches" />
        <div class="row">
          <p class="grow muted until">{{ t('approvals.openUntil', { at: instant(expiresAt) }) }}</p>
          <DecisionButtons :request-id="id" :revision="document?.revision" @settled="waiting.reload()" />
        </div>
      </article>
    </SectionPanel>
    <slot :waiting="data" />
  </LoadState>
</template>

<style scoped>
article {
  gap: 8px;
  overflow-wrap: anywhere;
}

article + article {
  padding-top: 16px;
  border-top: 1px solid var(--line);
}

.until {
  min-width: 160px;
  font-size: 13px;
}
</style>
