<script setup lang="ts">
import { HandCoins, Plus } from 'lucide-vue-next';
import { NButton, NSelect } from 'naive-ui';
import { ref } from 'vue';
import { useRouter } from 'vue-router';
import type { ClaimStatus } from '../../../src/claims/claim.ts';
import AppLink from '../../components/AppLink.vue';
import EmptyState from '../../components/EmptyState.vue';
import FormField from '../../components/FormField.vue';
import LoadState from '../../components/LoadState.vue';
import MoreButton from '../../components/MoreButton.vue';
import PageFrame from '../../components/PageFrame.vue';
import { api } from '../../kit/api.ts';
import { optionsFrom } from '../../kit/choices.ts';
import { moneyList } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { usePages } from '../../kit/paging.ts';
import AllowanceDialog from './AllowanceDialog.vue';
import ClaimStatusTag from './ClaimStatusTag.vue';
import LinesDialog from './LinesDialog.vue';
import { STATUS_LABELS } from './labels.ts';
import OwedPanel from './OwedPanel.vue';

const router = useRouter();
const [making, travelling] = [ref(false), ref(false)];
const status = ref<ClaimStatus | null>(null);

const debt = useLoad(() => api.get('/api/owed'), { live: ['documents', 'approvals'] });
const pages = usePages(
  async (cursor) => {
    const query = { status: status.value, cursor };
    const { claims, next } = await api.get('/api/claims', { query });
    return { items: claims, next };
  },
  { watch: status, live: ['approvals'] },
);
</script>

<template>
  <PageFrame :title="t('claims.title')" :subtitle="t('claims.subtitle')">
    <template #actions>
      <NButton @click="travelling = true">{{ t('claims.allowance') }}</NButton>
      <NButton type="primary" @click="making = true">
        <template #icon><Plus :size="16" aria-hidden="true" /></template>
        {{ t('claims.new') }}
      </NButton>
    </template>
    <OwedPanel v-if="debt.data" :debt="debt.data" />
    <LoadState v-slot="{ data }" :load="pages">
      <FormField v-if="status || data.items.length > 1" class="filter" hide-label :label="t('common.status')">
        <NSelect
          v-model:value="status"
          clearable
          :placeholder="t('claims.anyStatus')"
          :options="optionsFrom(STATUS_LABELS)"
        />
      </FormField>
      <ul v-if="data.items.length" class="panel bare-list claims">
        <li v-for="claim in data.items" :key="claim.id">
          <AppLink class="claim" :to="`/claims/${claim.id}`">
            <strong class="clip">{{ claim.title }}</strong>
            <strong class="end">{{ moneyList(claim.totals) }}</strong>
            <span class="muted clip">{{ claim.owner }} · {{ t('claims.count', { count: claim.lines.length }) }}</span>
            <ClaimStatusTag class="end" :status="claim.status" />
          </AppLink>
        </li>
      </ul>
      <EmptyState v-else class="panel" :icon="HandCoins" :title="t('claims.empty')" :hint="t('claims.emptyHint')" />
      <MoreButton :pages />
    </LoadState>
    <LinesDialog v-model:show="making" @saved="router.push(`/claims/${$event.id}`)" />
    <AllowanceDialog v-model:show="travelling" />
  </PageFrame>
</template>

<style scoped>
.filter {
  max-width: 220px;
}

.claims {
  padding: 0;
  overflow: hidden;
}

li + li {
  border-top: 1px solid var(--line);
}

.claim {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  gap: 4px 12px;
  padding: 12px 16px;
  color: inherit;
  text-decoration: none;
  outline-offset: -2px;
}

.claim:hover {
  background: var(--page);
}

.end {
  justify-self: end;
}
</style>
