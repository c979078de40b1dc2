<script setup lang="ts">
import { NButton, NCheckbox, NInput, NSelect, NTag, type SelectOption } from 'naive-ui';
import { computed, type Ref, ref, watch } from 'vue';
import type { DocumentSort } from '../../../src/documents/sorting.ts';
import DayInput from '../../components/DayInput.vue';
import FormField from '../../components/FormField.vue';
import OptionPicker from '../../components/OptionPicker.vue';
import { categoryOptions } from '../../kit/catalog.ts';
import { optionsFrom } from '../../kit/choices.ts';
import { useDebounced } from '../../kit/debounced.ts';
import { fieldName, paidWithOptions } from '../../kit/documents.ts';
import { type LabelKey, t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';
import type { Criteria, CriterionName } from './criteria.ts';
import ExtraFilter from './ExtraFilter.vue';
import type { PeriodName } from './periods.ts';

const props = defineProps<{ criteria: Criteria }>();

const FLAGS = [
  { name: 'spending', label: 'documents.spendingOnly' },
  { name: 'noOriginal', label: 'documents.noOriginal' },
  { name: 'undated', label: 'documents.undatedOnly' },
] as const;
const SORTS: Record<DocumentSort, LabelKey> = {
  '-date': 'documents.sort.dateDown',
  date: 'documents.sort.date',
  '-total': 'documents.sort.totalDown',
  total: 'documents.sort.total',
  vendor: 'documents.sort.vendor',
  '-vendor': 'documents.sort.vendorDown',
  due: 'documents.sort.due',
  '-due': 'documents.sort.dueDown',
};
const PERIODS: Record<PeriodName, LabelKey> = {
  thisMonth: 'documents.period.thisMonth',
  lastMonth: 'documents.period.lastMonth',
  thisQuarter: 'documents.period.thisQuarter',
  lastQuarter: 'documents.period.lastQuarter',
  thisYear: 'documents.period.thisYear',
  lastYear: 'documents.period.lastYear',
};

type Control = { name: keyof Criteria['address']; label: string };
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
const tag = typed('tag');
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
      ...(['unconfirmed', 'late', 'personal', 'same_purchase', 'topic'] as const).map((value) => ({
        value,
        label: t(`common.notCounted.${value}`),
      })),
      { value: 'rejected', label: t('common.rejected') },
    ],
  },
  { name: 'paidWith', label: fieldName('paidWith'), options: paidWithOptions() },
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
  const listed = [
    'q',
    'vendor',
    'tag',
    'extra',
    'from',
    'to',
    ...[...FLAGS, ...selects.value, ...pickers.value].map(({ name }) => name),
  ];
  return (Object.entries(props.criteria.values) as [CriterionName, string][]).filter(
    ([name]) => !listed.includes(name),
  );
});
const any = computed(() => t('documents.any'));
</script>

<template>
  <section class="panel" :aria-label="t('documents.filters')">
    <FormField :label="fieldName('vendor')"><NInput v-model:value="vendor" clearable :placeholder="any" /></FormField>
    <FormField :label="t('documents.period')">
      <NSelect
        :value="criteria.address.period ?? null"
        :options="optionsFrom(PERIODS)"
        clearable
        :placeholder="any"
        @update:value="criteria.set('period', $event)"
      />
    </FormField>
    <FormField :label="t('documents.from')"><DayInput v-model:value="from" /></FormField>
    <FormField :label="t('documents.to')"><DayInput v-model:value="to" /></FormField>
    <FormField v-for="{ name, label, options } in selects" :key="name" :label>
      <NSelect
        :value="criteria.address[name] ?? null"
        :options
        clearable
        :placeholder="any"
        @update:value="criteria.set(name, $event)"
      />
    </FormField>
    <FormField :label="t('documents.tag')"><NInput v-model:value="tag" clearable :placeholder="any" /></FormField>
    <FormField v-for="{ name, label, source } in pickers" :key="name" :label>
      <OptionPicker
        :model-value="criteria.address[name]"
        :source
        :title="label"
        clearable
        :placeholder="any"
        @update:model-value="criteria.set(name, $event)"
      />
    </FormField>
    <ExtraFilter :criteria />
    <FormField v-if="!criteria.values.q" :label="t('documents.sort')">
      <NSelect
        :value="criteria.address.sort ?? null"
        :options="optionsFrom(SORTS)"
        clearable
        :consistent-menu-width="false"
        :placeholder="t('documents.sort.filed')"
        @update:value="criteria.set('sort', $event)"
      />
    </FormField>
    <div class="row rest">
      <NCheckbox
        v-for="{ name, label } in FLAGS"
        :key="name"
        :checked="criteria.values[name] === 'true'"
        @update:checked="criteria.set(name, $event ? 'true' : null)"
        >{{
          t(label)
        }}</NCheckbox
      >
      <NTag v-for="[ name, value ] in unlisted" :key="name" round :bordered="false"
        >{{ fieldName(name) }}: {{ value }}</NTag
      >
      <NButton v-if="Object.keys(criteria.address).length" text type="primary" @click="criteria.clear()">{{
        t('documents.clearAll')
      }}</NButton>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: repeat(5, minmax(0, 1fr));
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
