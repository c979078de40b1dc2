<script setup lang="ts">
import { NButton, NInput, NSelect, NTag, type SelectOption } from 'naive-ui';
import { computed, type Ref, ref, watch } from 'vue';
import DayInput from '../../components/DayInput.vue';
import FormField from '../../components/FormField.vue';
import OptionPicker from '../../components/OptionPicker.vue';
import { categoryOptions } from '../../kit/catalog.ts';
import { useDebounced } from '../../kit/debounced.ts';
import { fieldName } from '../../kit/documents.ts';
import { type LabelKey, t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';
import type { Criteria, CriterionName } from './criteria.ts';

const props = defineProps<{ criteria: Criteria }>();

const FLAGS: Partial<Record<CriterionName, LabelKey>> = {
  spending: 'documents.spendingOnly',
  undated: 'documents.undatedOnly',
};

type Control = { name: CriterionName; label: string };
type Picker = Control & { source: string };

/** A field that is typed in reaches the address once the typing pauses. */
function typed(name: CriterionName, isWhole: (text: string) => boolean = () => true): Ref<string> {
  const text = ref(props.criteria.values[name] ?? '');
  watch(useDebounced(text), (settled) => isWhole(settled) && props.criteria.set(name, settled));
  watch(
    () => props.criteria.values[name] ?? '',
    (value) => {
      if (value !== text.value.trim()) text.value = value;
    },
  );
  return text;
}

// While its year is typed, a date control goes through 0002, 0020 and 0202.
const isWholeDay = (day: string): boolean => !day.startsWith('0');
const vendor = typed('vendor');
const from = typed('from', isWholeDay);
const to = typed('to', isWholeDay);

const selects = computed<(Control & { options: SelectOption[] })[]>(() => [
  { name: 'category', label: fieldName('category'), options: categoryOptions() },
  {
    name: 'status',
    label: t('common.status'),
    options: [
      { value: 'filed', label: t('documents.filed') },
      { value: 'review', label: t('common.toReview') },
      { value: 'void', label: fieldName('voided') },
    ],
  },
  {
    name: 'payment',
    label: t('purchases.payment'),
    options: [
      { value: 'open', label: t('purchases.open') },
      { value: 'overdue', label: t('purchases.overdue') },
      { value: 'partial', label: t('purchases.partial') },
      { value: 'paid', label: t('common.payment.paid') },
    ],
  },
  {
    name: 'notCounted',
    label: fieldName('notCounted'),
    options: [
      ...(['unconfirmed', 'personal', 'same_purchase', 'topic'] as const).map((value) => ({
        value,
        label: t(`common.notCounted.${value}`),
      })),
      { value: 'rejected', label: t('common.rejected') },
    ],
  },
]);
const pickers = computed(() => {
  const own: Picker[] = [{ name: 'topic', source: 'topics', label: fieldName('topic') }];
  const others: Picker[] = [
    { name: 'person', source: 'people', label: t('common.person') },
    { name: 'department', source: 'departments', label: t('common.department') },
  ];
  return hasRole('manager') ? [...own, ...others] : own;
});

/** A link may bring any filter of the API's. One without a control here still shows. */
const unlisted = computed(() => {
  const listed = ['q', 'vendor', 'from', 'to', ...[...selects.value, ...pickers.value].map(({ name }) => name)];
  return (Object.entries(props.criteria.values) as [CriterionName, string][]).filter(
    ([name]) => !listed.includes(name),
  );
});
function tagOf(name: CriterionName, value: string): string {
  const flag = value === 'true' && FLAGS[name];
  return flag ? t(flag) : `${fieldName(name)}: ${value}`;
}
const any = computed(() => t('documents.any'));
</script>

<template>
  <section class="panel" :aria-label="t('documents.filters')">
    <FormField :label="t('documents.from')"><DayInput v-model:value="from" /></FormField>
    <FormField :label="t('documents.to')"><DayInput v-model:value="to" /></FormField>
    <FormField :label="fieldName('vendor')"><NInput v-model:value="vendor" clearable :placeholder="any" /></FormField>
    <FormField v-for="{ name, label, options } in selects" :key="name" :label>
      <NSelect
        :value="criteria.values[name] ?? null"
        :options
        clearable
        :placeholder="any"
        @update:value="criteria.set(name, $event)"
      />
    </FormField>
    <FormField v-for="{ name, label, source } in pickers" :key="name" :label>
      <OptionPicker
        :model-value="criteria.values[name]"
        :source
        :title="label"
        clearable
        :placeholder="any"
        @update:model-value="criteria.set(name, $event)"
      />
    </FormField>
    <div v-if="Object.keys(criteria.values).length" class="row rest">
      <NTag v-for="[ name, value ] in unlisted" :key="name" round :bordered="false">{{ tagOf(name, value) }}</NTag>
      <NButton text type="primary" @click="criteria.clear()">{{ t('documents.clearAll') }}</NButton>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 10px 12px;
}

.rest {
  grid-column: 1 / -1;
}

@media (max-width: 1000px) {
  section {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
}
</style>
