<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed, reactive, watch } from 'vue';
import type { DocumentView } from '../../../src/documents/view.ts';
import DayInput from '../../components/DayInput.vue';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import { useAction } from '../../kit/action.ts';
import { readAmount, writeAmount } from '../../kit/amounts.ts';
import { api } from '../../kit/api.ts';
import { today } from '../../kit/format.ts';
import { locale, t } from '../../kit/localizer.ts';

const props = defineProps<{ invoice: DocumentView }>();
const emit = defineEmits<{ paid: [] }>();
const show = defineModel<boolean>('show', { required: true });

const open = computed(() => writeAmount(props.invoice.payment?.open ?? props.invoice.total ?? '', locale.value));
const form = reactive({ amount: '', date: '' });
watch(show, () => Object.assign(form, { amount: open.value, date: today() }));
const amount = computed(() => readAmount(form.amount, locale.value, props.invoice.currency ?? 'USD'));

const pay = useAction(async () => {
  if (!amount.value) return;
  const body = { amount: amount.value, date: form.date || undefined };
  await api.post('/api/documents/:code/payments', { params: { code: props.invoice.callCode }, body });
  show.value = false;
  emit('paid');
});
</script>

<template>
  <FormDialog
    v-model:show="show"
    :title="t('purchases.markPaid')"
    :submit-label="t('common.save')"
    :busy="pay.busy"
    :disabled="!amount"
    @submit="pay.run()"
  >
    <FormField
      :label="`${t('purchases.amount')} (${invoice.currency})`"
      :error="amount ? undefined : t('purchases.badAmount', { example: open })"
    >
      <NInput v-model:value="form.amount" placeholder="" :input-props="{ inputmode: 'decimal' }" />
    </FormField>
    <FormField :label="t('purchases.paidOn')"><DayInput v-model:value="form.date" /></FormField>
  </FormDialog>
</template>
