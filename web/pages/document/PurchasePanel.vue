<script setup lang="ts">
import { Undo2 } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import type { DocumentView } from '../../../src/documents/view.ts';
import type { PurchaseView } from '../../../src/purchases/view.ts';
import DocumentCard from '../../components/DocumentCard.vue';
import IconButton from '../../components/IconButton.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { day, money } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import PaymentDialog from './PaymentDialog.vue';
import { PAPER_NAMES, SOURCE_NAMES } from './purchase-names.ts';

type Payment = PurchaseView['payments'][number];

const props = defineProps<{ document: DocumentView }>();
const paying = ref(false);
const params = computed(() => ({ code: props.document.callCode }));
const purchase = useLoad(() => api.get('/api/documents/:code/purchase', { params: params.value }), {
  watch: () => props.document,
  live: ['documents'],
});

const papers = computed(() => purchase.data?.papers ?? []);
const isOwn = ({ callCode }: DocumentView): boolean => callCode === props.document.callCode;
const isCopy = computed(() => props.document.notCounted === 'same_purchase');
const invoices = computed(() =>
  papers.value.flatMap(({ role, document }) =>
    role === 'invoice' && document.total && (document.payment || document.counted) ? document : [],
  ),
);
const payable = computed(() => {
  const open = invoices.value.filter(({ payment }) => payment?.status !== 'paid');
  return open.find(isOwn) ?? open[0];
});
const counting = computed(
  () =>
    props.document.samePurchaseAs ??
    papers.value.find(({ document }) => !isOwn(document) && document.counted)?.document.callCode,
);
const isShown = computed(
  () => papers.value.length > 1 || invoices.value.length || isCopy.value || purchase.data?.inQuestion.length,
);

const detailsOf = ({ source, amount, currency, date }: Payment): string =>
  [t(SOURCE_NAMES[source]), amount && currency ? money(amount, currency) : t('purchases.inFull'), date && day(date)]
    .filter(Boolean)
    .join(' · ');

const decide = useAction(async (to: string, same: boolean) => {
  await api.post('/api/documents/:code/purchase', { params: params.value, body: { to, same } });
  await purchase.reload();
});
const takeBack = useAction(async ({ callCode, id }: Payment) => {
  await api.delete('/api/documents/:code/payments/:id', { params: { code: callCode, id } });
  await purchase.reload();
});
</script>

<template>
  <SectionPanel
    v-if="purchase.data && isShown"
    :title="t('purchases.purchase')"
    :hint="isCopy ? t('purchases.countedElsewhere') : undefined"
  >
    <template #actions>
      <NButton v-if="isCopy && counting" size="small" @click="decide.run(counting, false)">{{
        t('purchases.separate')
      }}</NButton>
      <NButton v-if="payable" size="small" @click="paying = true">{{ t('purchases.markPaid') }}</NButton>
    </template>
    <div v-for="other in purchase.data.inQuestion" :key="other.callCode">
      <div class="row question">
        <strong class="grow">{{ t('purchases.question') }}</strong>
        <NButton size="small" type="primary" @click="decide.run(other.callCode, true)">{{
          t('purchases.same')
        }}</NButton>
        <NButton size="small" @click="decide.run(other.callCode, false)">{{ t('purchases.separate') }}</NButton>
      </div>
      <DocumentCard class="paper" :document="other" />
    </div>
    <ol class="bare-list steps">
      <li v-for="{ role, document: paper } in papers" :key="paper.callCode" :class="{ counts: paper.counted }">
        <p>
          <strong v-if="role">{{ t(PAPER_NAMES[role]) }}</strong>
          <span v-if="paper.counted" class="muted"> · {{ t('purchases.counts') }}</span>
          <span v-if="isOwn(paper)" class="muted"> · {{ t('purchases.thisOne') }}</span>
        </p>
        <DocumentCard class="paper" :document="paper" />
      </li>
      <li v-for="payment in purchase.data.payments" :key="payment.callCode + payment.id">
        <strong>{{ t('purchases.payment') }}</strong>
        <div class="row">
          <p class="grow">{{ detailsOf(payment) }}</p>
          <IconButton size="small" :icon="Undo2" :label="t('purchases.removePayment')" @click="takeBack.run(payment)" />
        </div>
      </li>
    </ol>
    <PaymentDialog v-if="payable" v-model:show="paying" :invoice="payable" @paid="purchase.reload()" />
  </SectionPanel>
</template>

<style scoped>
.steps {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(100%, 320px), 1fr));
  gap: 12px 16px;
}

.question {
  margin-bottom: 8px;
}

.paper {
  margin-top: 4px;
  border: 1px solid var(--line);
  border-radius: var(--radius);
}

.counts .paper {
  border-color: var(--muted);
}
</style>
