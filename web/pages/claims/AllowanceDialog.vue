<script setup lang="ts">
import { NInput, NSelect, useMessage } from 'naive-ui';
import { reactive, watch } from 'vue';
import type { Allowance } from '../../../src/documents/document.ts';
import DayInput from '../../components/DayInput.vue';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import { useAction } from '../../kit/action.ts';
import { readNumber } from '../../kit/amounts.ts';
import { api } from '../../kit/api.ts';
import { unitOptions } from '../../kit/claims.ts';
import { totalOf } from '../../kit/documents.ts';
import { today } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { locale, t } from '../../kit/localizer.ts';

const show = defineModel<boolean>('show', { required: true });
const toast = useMessage();
const blank = () => ({ quantity: '', date: today(), title: '', tags: '' });
const form = reactive({ ...blank(), unit: 'km' as Allowance['unit'] });

const load = useLoad(() => api.get('/api/allowance-rates'));
// The unit is set as it opens, and not when the rates arrive, which could undo the person's own choice.
watch(show, (isShown) => {
  const rates = load.data?.rates ?? [];
  if (isShown)
    Object.assign(form, blank(), { unit: (rates.find(({ per }) => per !== 'day') ?? rates[0])?.per ?? 'km' });
});

const save = useAction(async () => {
  const body = {
    ...form,
    quantity: readNumber(form.quantity.trim(), locale.value),
    title: form.title.trim() || undefined,
  };
  toast.success(t('claims.filed', { sum: totalOf(await api.post('/api/allowances', { body })) }));
  show.value = false;
});
</script>

<template>
  <FormDialog
    v-model:show="show"
    :title="t('claims.allowance')"
    :submit-label="t('common.save')"
    :busy="save.busy"
    @submit="save.run()"
  >
    <div class="field-pair">
      <FormField :label="t('claims.howMany')">
        <NInput v-model:value="form.quantity" placeholder="" :input-props="{ inputmode: 'decimal', required: true }" />
      </FormField>
      <FormField :label="t('claims.unit')"><NSelect v-model:value="form.unit" :options="unitOptions()" /></FormField>
      <FormField :label="t('fields.date')"><DayInput v-model:value="form.date" /></FormField>
      <FormField :label="t('fields.tags')"><NInput v-model:value="form.tags" placeholder="" /></FormField>
    </div>
    <FormField :label="t('claims.whatFor')"
      ><NInput v-model:value="form.title" placeholder="" :maxlength="300" /></FormField
    >
  </FormDialog>
</template>
