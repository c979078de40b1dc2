<script setup lang="ts">
import { NButton, NSelect } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRoute } from 'vue-router';
import DayInput from '../../components/DayInput.vue';
import FormField from '../../components/FormField.vue';
import RateField from '../../components/RateField.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { today } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { currencyOptions } from '../../kit/regions.ts';

const props = defineProps<{ currency: string }>();
const emit = defineEmits<{ saved: [] }>();
const { query } = useRoute();
const from = ref(String(query.currency ?? (props.currency === 'EUR' ? 'USD' : 'EUR')));
const date = ref(String(query.date ?? today()));
const typed = ref('');
const rate = computed(() => typed.value.trim().replace(',', '.'));
const options = currencyOptions().filter(({ value }) => value !== props.currency);

const save = useAction(async () => {
  await api.post('/api/rates', { body: { from: from.value, rate: rate.value, date: date.value } });
  typed.value = '';
  emit('saved');
});
</script>

<template>
  <form @submit.prevent="save.run()">
    <FormField :label="t('fields.currency')">
      <NSelect v-model:value="from" filterable :options />
    </FormField>
    <RateField
      v-model="typed"
      :label="t('months.rates.worth', { from, to: currency })"
      :hint="t('months.rates.worthHint')"
      :understood="rate"
    />
    <FormField :label="t('fields.date')"><DayInput v-model:value="date" /></FormField>
    <NButton type="primary" attr-type="submit" :loading="save.busy" :disabled="!rate || !date">
      {{ t('common.save') }}
    </NButton>
  </form>
</template>

<style scoped>
form {
  display: grid;
  grid-template-columns: 1fr 1fr 1fr auto;
  gap: 12px;
  align-items: start;
}
form > button {
  margin-top: 23.5px;
}
@media (max-width: 760px) {
  form {
    grid-template-columns: 1fr;
  }
  form > button {
    margin-top: 0;
  }
}
</style>
