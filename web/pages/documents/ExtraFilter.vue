<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import FormField from '../../components/FormField.vue';
import { extraFields } from '../../kit/catalog.ts';
import { useDebounced } from '../../kit/debounced.ts';
import { say, t } from '../../kit/localizer.ts';
import type { Criteria } from './criteria.ts';

/** Filters by one of the topics' further fields: a text by its value, a day or a number by its bounds. */
const { criteria } = defineProps<{ criteria: Criteria }>();

const key = ref<string | null>(null);
const typed = ref<Record<string, string>>({});
const field = computed(() => extraFields().find((one) => one.key === key.value));
const operators = computed(() => (field.value?.type === 'text' ? (['='] as const) : (['>=', '<='] as const)));
const LABELS = { '=': 'documents.extra.is', '>=': 'documents.extra.atLeast', '<=': 'documents.extra.atMost' } as const;
const INPUT_TYPES = { text: 'text', day: 'date', number: 'number' };

const filter = computed(() =>
  Object.entries(typed.value)
    // While its year is typed, a date control goes through 0002, 0020 and 0202.
    .filter(([, value]) => value.trim() && !/^0\d{3}-\d\d-\d\d$/.test(value))
    .map(([operator, value]) => `${key.value}${operator}${value.trim()}`)
    .join(';'),
);
watch(useDebounced(filter), (settled) => criteria.set('extra', settled));
watch(
  () => criteria.values.extra ?? '',
  (given) => {
    if (given === filter.value) return;
    const conditions = [...given.matchAll(/(\w+)([<>]=|=)([^;]+)/g)];
    key.value = conditions[0]?.[1] ?? null;
    typed.value = Object.fromEntries(conditions.map(([, , operator, value]) => [operator, value]));
  },
  { immediate: true },
);
</script>

<template>
  <FormField v-if="extraFields().length" :label="t('documents.extra.field')">
    <NSelect
      v-model:value="key"
      clearable
      :placeholder="t('documents.any')"
      :options="extraFields().map((one) => ({ value: one.key, label: say(one.name) }))"
      @update:value="typed = {}"
    />
  </FormField>
  <template v-if="field">
    <FormField v-for="operator in operators" :key="operator" :label="t(LABELS[operator], { field: say(field.name) })">
      <NInput
        v-model:value="typed[operator]"
        placeholder=""
        :input-props="{ type: INPUT_TYPES[field.type], step: 'any' }"
      />
    </FormField>
  </template>
</template>
