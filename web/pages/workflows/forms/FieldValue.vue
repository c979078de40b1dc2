<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import { computed, ref } from 'vue';
import type { EditorField } from '../../../../server/routes/workflows.ts';
import DayInput from '../../../components/DayInput.vue';
import FormField from '../../../components/FormField.vue';
import { readAmount, writeAmount } from '../../../kit/amounts.ts';
import { money } from '../../../kit/format.ts';
import { locale, t } from '../../../kit/localizer.ts';
import { textFor, valueFrom } from '../definition.ts';
import { choicesOf } from '../field-values.ts';

/** A fixed value, entered in the way that suits its field. The model only sets what a typed one starts with. */
const value = defineModel<unknown>();
const { field, currency } = defineProps<{
  label: string;
  hideLabel?: boolean;
  field?: EditorField;
  currency?: string;
}>();

const isAmount = computed(() => field?.type === 'amount');
const text = ref(isAmount.value ? writeAmount(String(value.value ?? ''), locale.value) : textFor(value.value));
const amount = computed(() => (isAmount.value ? readAmount(text.value, locale.value, currency ?? 'USD') : null));
const options = computed(() => choicesOf(field)?.map((choice) => ({ ...choice, value: textFor(choice.value) })));

function enter(entry: string): void {
  text.value = entry;
  value.value = isAmount.value ? (amount.value ?? undefined) : valueFrom(entry);
}
</script>

<template>
  <FormField
    :label
    :hide-label
    :hint="amount && currency ? money(amount, currency) : undefined"
    :error="isAmount && text.trim() && !amount ? t('workflows.fields.badAmount') : undefined"
  >
    <NSelect
      v-if="options"
      :value="text || null"
      filterable
      tag
      placeholder=""
      :options
      :consistent-menu-width="false"
      @update:value="enter"
    />
    <DayInput v-else-if="field?.type === 'day'" :value="text" @update:value="enter" />
    <NInput
      v-else
      :value="text"
      :placeholder="hideLabel ? label : ''"
      :input-props="{ inputmode: isAmount ? 'decimal' : 'text' }"
      @update:value="enter"
    />
  </FormField>
</template>
