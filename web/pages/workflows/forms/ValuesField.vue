<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import { ref, watch } from 'vue';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import OperandField from './OperandField.vue';
import RowsField from './RowsField.vue';

const REFERENCE = 'state.';

/** An object of values, a row each. A definition may instead give one value for the whole, such as `state.order`. */
const values = defineModel<unknown>();
defineProps<{ label: string; names?: Record<string, string> }>();

const given = values.value ?? {};
const isWhole = typeof given !== 'object' || Array.isArray(given);
const rows = ref(isWhole ? [] : Object.entries(given).map(([name, value]: [string, unknown]) => ({ name, value })));

watch(
  rows,
  () => {
    values.value = Object.fromEntries(
      rows.value.flatMap(({ name, value }) => (name.trim() ? [[name.trim(), value]] : [])),
    );
  },
  { deep: true },
);

const pathIn = (value: unknown): string | undefined =>
  typeof value === 'string' && value.startsWith(REFERENCE) ? value.slice(REFERENCE.length) : undefined;
const written = ({ value, path }: { value?: unknown; path?: string }): unknown =>
  path === undefined ? value : REFERENCE + path;
</script>

<template>
  <OperandField
    v-if="isWhole"
    :label="label"
    :value="values"
    :path="pathIn(values)"
    @change="values = written($event)"
  />
  <RowsField
    v-else
    v-slot="{ row }"
    v-model="rows"
    :label="label"
    :add-label="t('workflows.addValue')"
    :blank="{ name: '', value: '' }"
  >
    <FormField hide-label :label="t('common.name')">
      <NSelect
        v-if="names"
        :value="row.name || null"
        filterable
        tag
        :placeholder="t('common.name')"
        :options="Object.entries(names).map(([value, label]) => ({ value, label }))"
        @update:value="row.name = $event"
      />
      <NInput v-else v-model:value="row.name" :placeholder="t('common.name')" />
    </FormField>
    <OperandField
      hide-label
      :label="t('workflows.value')"
      :value="row.value"
      :path="pathIn(row.value)"
      @change="row.value = written($event)"
    />
  </RowsField>
</template>
