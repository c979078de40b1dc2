<script setup lang="ts">
import { ref } from 'vue';
import type { ClaimView } from '../../../src/claims/view.ts';
import DayInput from '../../components/DayInput.vue';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { moneyList, today } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ claim: ClaimView }>();
const emit = defineEmits<{ paid: [ClaimView] }>();
const show = defineModel<boolean>('show', { required: true });
const date = ref(today());

const pay = useAction(async () => {
  emit('paid', await api.post('/api/claims/:id/pay', { params: { id: props.claim.id }, body: { date: date.value } }));
  show.value = false;
});
</script>

<template>
  <FormDialog
    v-model:show="show"
    :title="t('claims.paidQuestion', { owner: claim.owner, sum: moneyList(claim.totals) })"
    :submit-label="t('claims.markPaid')"
    :busy="pay.busy"
    @submit="pay.run()"
  >
    <FormField :label="t('fields.date')"><DayInput v-model:value="date" /></FormField>
  </FormDialog>
</template>
