<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import { computed } from 'vue';
import { categoryName, categoryOptions, topicOptions } from '../../kit/catalog.ts';
import { fieldName } from '../../kit/documents.ts';
import { currencyOptions } from '../../kit/regions.ts';
import { money, say } from '../../kit/voice.ts';
import DayInput from '../DayInput.vue';
import FormField from '../FormField.vue';
import { type Draft, type Field, isAmount } from './draft.ts';

const OPTIONS = { topic: topicOptions, category: categoryOptions, currency: currencyOptions };

const props = defineProps<{ draft: Draft; field: Field; doubts: string[]; showError: boolean }>();

const value = computed({
  get: () => props.draft.text(props.field),
  set: (text) => props.draft.type(props.field, text),
});
const options = computed(() => OPTIONS[props.field as keyof typeof OPTIONS]?.());
const error = computed(() => (props.showError ? props.draft.errors[props.field] : undefined));
const warning = computed(() => {
  if (!props.doubts.includes(props.field) || props.field in props.draft.changes) return undefined;
  return value.value
    ? say({ en: 'Not sure. Check the original', id: 'Belum pasti. Periksa aslinya' })
    : say({ en: 'Could not be read', id: 'Tidak terbaca' });
});
const status = computed(() => (error.value ? 'error' : warning.value ? 'warning' : undefined));

/** A typed amount is said back as it was understood. */
const understood = computed(() => {
  const amount = isAmount(props.field) && props.draft.changes[props.field];
  return amount ? money(amount, props.draft.currency) : undefined;
});
</script>

<template>
  <FormField :class="{ doubted: warning }" :label="fieldName(field)" :hint="understood" :warning :error>
    <NSelect
      v-if="options"
      :value="value || null"
      filterable
      placeholder=""
      :options
      :status
      :clearable="field === 'category'"
      :fallback-option="(name) => ({ value: name, label: categoryName(String(name)) })"
      @update:value="value = $event"
    />
    <DayInput v-else-if="field === 'date'" v-model:value="value" :status />
    <NInput
      v-else
      v-model:value="value"
      placeholder=""
      :status
      :input-props="{ inputmode: isAmount(field) ? 'decimal' : 'text', autocomplete: 'off' }"
    />
  </FormField>
</template>
