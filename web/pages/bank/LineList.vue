<script setup lang="ts">
import { CircleCheck } from 'lucide-vue-next';
import { NButton, NSelect } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import type { AccountView } from '../../../src/bank/account.ts';
import type { LineStatus } from '../../../src/bank/line.ts';
import type { LineView } from '../../../src/bank/view.ts';
import EmptyState from '../../components/EmptyState.vue';
import FormField from '../../components/FormField.vue';
import LoadState from '../../components/LoadState.vue';
import MoreButton from '../../components/MoreButton.vue';
import { api } from '../../kit/api.ts';
import { count, day } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { usePages } from '../../kit/paging.ts';
import LineRow from './LineRow.vue';
import { NONE_LABELS, STATUS_LABELS } from './labels.ts';
import MatchDialog from './MatchDialog.vue';

const STATUSES: LineStatus[] = ['missing', 'suggested', 'matched', 'ignored'];

const props = defineProps<{ accounts: AccountView[] }>();
const [route, router] = [useRoute(), useRouter()];
const given = (name: string): string | undefined => route.query[name]?.toString() || undefined;
const filter = computed(() => ({ from: given('from'), to: given('to'), account: given('account') }));
const narrow = (change: Record<string, string | undefined>): unknown =>
  router.replace({ query: { ...route.query, ...change } });

const counts = useLoad(() => api.get('/api/bank/counts', { query: filter.value }), { watch: filter, live: ['bank'] });
const status = computed(() => STATUSES.find((one) => one === given('status')) ?? 'missing');
const pages = usePages(
  async (cursor) => {
    const { lines, next } = await api.get('/api/bank/lines', {
      query: { ...filter.value, status: status.value, limit: 50, cursor },
    });
    return { items: lines, next };
  },
  { subject: () => JSON.stringify([filter.value, status.value]), live: ['bank'] },
);
const options = computed(() => props.accounts.map(({ id, name }) => ({ value: id, label: name })));
const accountOf = ({ accountId }: LineView): string =>
  (props.accounts.length > 1 && props.accounts.find(({ id }) => id === accountId)?.name) || '';
const matching = ref<LineView | null>(null);
const reload = (): unknown => Promise.all([pages.reload(), counts.reload()]);
</script>

<template>
  <div class="row">
    <NButton
      v-for="one in STATUSES"
      :key="one"
      round
      :type="one === status ? 'primary' : 'default'"
      :aria-pressed="one === status"
      @click="narrow({ status: one })"
    >
      {{ t(STATUS_LABELS[one]) }} · {{ count(counts.data?.[one] ?? 0) }}
    </NButton>
    <NButton
      v-if="filter.from || filter.to"
      round
      secondary
      :title="t('bank.allDays')"
      @click="narrow({ from: undefined, to: undefined })"
    >
      {{ filter.from && day(filter.from) }} – {{ filter.to && day(filter.to) }} ✕
    </NButton>
    <FormField v-if="accounts.length > 1" class="account" hide-label :label="t('bank.account')">
      <NSelect
        :value="filter.account ?? null"
        :options
        clearable
        :placeholder="t('bank.allAccounts')"
        @update:value="narrow({ account: $event ?? undefined })"
      />
    </FormField>
  </div>
  <LoadState v-slot="{ data }" :load="pages">
    <section v-if="data.items.length" class="panel" :aria-label="t(STATUS_LABELS[status])">
      <ul class="bare-list">
        <LineRow
          v-for="line in data.items"
          :key="line.id"
          :line
          :account="accountOf(line)"
          @changed="reload"
          @find="matching = line"
        />
      </ul>
      <MoreButton :pages />
    </section>
    <EmptyState v-else class="panel" :icon="CircleCheck" :title="t(NONE_LABELS[status])" />
  </LoadState>
  <MatchDialog v-if="matching" :line="matching" @close="matching = null" @changed="reload" />
</template>

<style scoped>
.account {
  flex: 0 1 220px;
  margin-left: auto;
}

@media (max-width: 760px) {
  .row > * {
    flex: 1 1 140px;
  }
}
</style>
