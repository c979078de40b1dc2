<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import { computed } from 'vue';
import { type DocumentField, textOfValue, typeOfField } from '../../../src/documents/fields.ts';
import { categoryName, categoryOptions } from '../../kit/catalog.ts';
import { fieldName, paidWithOptions } from '../../kit/documents.ts';
import { day, money } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { currencyOptions } from '../../kit/regions.ts';
import DayInput from '../DayInput.vue';
import FormField from '../FormField.vue';
import OptionPicker from '../OptionPicker.vue';
import type { DocumentForm } from './draft.ts';

const OPTIONS = { category: categoryOptions, currency: currencyOptions, paidWith: paidWithOptions };

const props = defineProps<{ draft: DocumentForm; field: DocumentField; doubts: string[]; showError: boolean }>();

const type = computed(() => typeOfField(props.field));
const value = computed({
  get: () => props.draft.text(props.field),
  set: (text) => props.draft.type(props.field, text),
});
const options = computed(() => OPTIONS[props.field as keyof typeof OPTIONS]?.());
const error = computed(() => (props.showError ? props.draft.errors[props.field] : undefined));
const warning = computed(() => {
  if (!props.doubts.includes(props.field) || props.field in props.draft.changes) return undefined;
  if (!value.value) return t('editor.unreadable');
  const asked = type.value === 'day' ? `${day(value.value)}? ` : '';
  return asked + t('editor.checkOriginal');
});
const status = computed(() => (error.value ? 'error' : warning.value ? 'warning' : undefined));

/** What is typed is said back as it was understood. The browser may order day and month unlike the person's locale. */
const understood = computed(() => {
  const { changes, currency } = props.draft;
  const typed = textOfValue(changes[props.field] ?? null);
  if (typed && type.value === 'day') return day(typed);
  return typed && type.value === 'amount' ? money(typed, currency) : undefined;
});
</script>

<template>
  <FormField :class="{ doubted: warning }" :label="fieldName(field)" :hint="understood" :warning :error>
    <NSelect
      v-if="options"
      :value="value || null"
      filterable
      :placeholder="field === 'currency' ? draft.currency : ''"
      :options
      :status
      :clearable="field !== 'currency'"
      :fallback-option="(name) => ({ value: name, label: categoryName(String(name)) })"
      @update:value="value = $event"
    />
    <OptionPicker v-else-if="field === 'topic'" v-model="value" source="topics" :title="fieldName(field)" />
    <DayInput v-else-if="type === 'day'" v-model:value="value" :status />
    <NInput
      v-else
      v-model:value="value"
      placeholder=""
      :status
      :input-props="{ inputmode: type === 'amount' ? 'decimal' : 'text', autocomplete: 'off' }"
    />
  </FormField>
</template>
