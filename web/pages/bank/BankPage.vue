<script setup lang="ts">
import { FileUp, Landmark } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import PageFrame from '../../components/PageFrame.vue';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';
import AccountList from './AccountList.vue';
import LineList from './LineList.vue';
import RuleList from './RuleList.vue';
import StatementDialog from './StatementDialog.vue';
import StatementList from './StatementList.vue';

const load = useLoad(() => api.get('/api/bank/accounts'), { live: ['bank'] });
const keepsBooks = hasRole('accountant');
const importing = ref(false);
/** The statement that waits for answers, when the dialog goes on with one. */
const waiting = ref<string | null>(null);

function openImport(statementId: string | null): void {
  waiting.value = statementId;
  importing.value = true;
}
</script>

<template>
  <PageFrame :title="t('bank.title')" :subtitle="t(keepsBooks ? 'bank.subtitle' : 'bank.ownSubtitle')">
    <template v-if="keepsBooks" #actions>
      <NButton type="primary" @click="openImport(null)">
        <template #icon><FileUp :size="16" aria-hidden="true" /></template>
        {{ t('bank.import') }}
      </NButton>
    </template>
    <LoadState v-slot="{ data }" :load>
      <LineList v-if="data.accounts.length" :accounts="data.accounts" />
      <EmptyState
        v-else
        class="panel"
        :icon="Landmark"
        :title="t(keepsBooks ? 'bank.empty' : 'bank.noCard')"
        :hint="keepsBooks ? t('bank.formats') : ''"
      />
      <template v-if="keepsBooks">
        <StatementList @answer="openImport" />
        <AccountList v-if="data.accounts.length" :accounts="data.accounts" :people="data.people" />
        <RuleList v-if="data.accounts.length" />
        <StatementDialog v-model:show="importing" :accounts="data.accounts" :waiting />
      </template>
    </LoadState>
  </PageFrame>
</template>
