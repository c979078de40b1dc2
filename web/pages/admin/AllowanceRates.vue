<script setup lang="ts">
import { Trash2 } from 'lucide-vue-next';
import { NButton, NSelect, useMessage } from 'naive-ui';
import { ref } from 'vue';
import type { AllowanceRate } from '../../../src/allowances/rate.ts';
import DayInput from '../../components/DayInput.vue';
import FormField from '../../components/FormField.vue';
import IconButton from '../../components/IconButton.vue';
import LoadState from '../../components/LoadState.vue';
import RateField from '../../components/RateField.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { readNumber, writeAmount } from '../../kit/amounts.ts';
import { api } from '../../kit/api.ts';
import { unitOptions } from '../../kit/claims.ts';
import { today } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { locale, t } from '../../kit/localizer.ts';
import { currencyOptions } from '../../kit/regions.ts';

const props = defineProps<{ currency: string | null }>();
const toast = useMessage();
const rows = ref<AllowanceRate[]>([]);

const load = useLoad(async () => {
  const { rates } = await api.get('/api/allowance-rates');
  rows.value = rates.map((rate) => ({ ...rate, amount: writeAmount(rate.amount, locale.value) }));
  return rates;
});

const amountOf = ({ amount }: AllowanceRate): string => readNumber(amount.trim(), locale.value);

function add(): void {
  const from = rows.value.length ? today() : `${today().slice(0, 4)}-01-01`;
  rows.value.push({ per: 'km', amount: '', currency: props.currency ?? 'USD', from });
}

const save = useAction(async () => {
  const rates = rows.value.map((rate) => ({ ...rate, amount: amountOf(rate) }));
  await api.put('/api/admin/allowance-rates', { body: { rates } });
  await load.reload();
  toast.success(t('common.saved'));
});
</script>

<template>
  <SectionPanel :title="t('claims.rates')" :hint="t('claims.ratesHint')">
    <LoadState :load>
      <form class="stack" @submit.prevent="save.run()">
        <div v-for="(rate, position) in rows" :key="position" class="rate">
          <FormField :label="t('claims.unit')"><NSelect v-model:value="rate.per" :options="unitOptions()" /></FormField>
          <RateField v-model="rate.amount" :label="t('claims.rate')" :understood="amountOf(rate)" />
          <FormField :label="t('fields.currency')">
            <NSelect v-model:value="rate.currency" filterable :options="currencyOptions()" />
          </FormField>
          <FormField :label="t('claims.from')"><DayInput v-model:value="rate.from" /></FormField>
          <IconButton :icon="Trash2" :label="t('common.remove')" @click="rows.splice(position, 1)" />
        </div>
        <div class="row">
          <NButton @click="add">{{ t('claims.addRate') }}</NButton>
          <NButton v-if="rows.length || load.data?.length" type="primary" attr-type="submit" :loading="save.busy">
            {{ t('claims.saveRates') }}
          </NButton>
        </div>
      </form>
    </LoadState>
  </SectionPanel>
</template>

<style scoped>
.rate {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr)) auto;
  gap: 10px 12px;
  align-items: start;
}

.rate > button {
  margin-top: 24px;
}

@media (max-width: 760px) {
  .rate {
    grid-template-columns: repeat(2, minmax(0, 1fr));
    padding-bottom: 8px;
    border-bottom: 1px solid var(--line);
  }

  .rate > button {
    grid-column: 2;
    justify-self: end;
    margin-top: 0;
  }
}
</style>
