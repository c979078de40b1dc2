<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import { optionsFrom } from '../../../kit/choices.ts';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';
import { useEditing } from '../editor/editing.ts';
import { OPERATION_NAMES } from '../node-kinds.ts';
import OutputField from './OutputField.vue';
import ValuesField from './ValuesField.vue';
import WhereField from './WhereField.vue';

const data = defineModel<NodeData>({ required: true });
const { tables } = useEditing().choices;

const table = computed(() => tables.find(({ name }) => name === data.value.table));
const headersOf = (names: string[] = []): Record<string, string> =>
  Object.fromEntries(names.map((name) => [name, table.value?.headers[name] ?? name]));
const written = computed({
  get: () => data.value.data ?? data.value.insertData,
  set: (values) => Object.assign(data.value, { data: values, insertData: undefined }),
});
</script>

<template>
  <FormField :label="t('workflows.kindOfRecord')">
    <NSelect
      v-model:value="data.table"
      placeholder=""
      :options="tables.map(({ name, title }) => ({ value: name, label: title }))"
    />
  </FormField>
  <FormField :label="t('workflows.action')">
    <NSelect v-model:value="data.operation" :options="optionsFrom(OPERATION_NAMES)" />
  </FormField>
  <WhereField
    v-if="data.operation !== 'insert'"
    :model-value="data.where ?? []"
    :fields="headersOf(table?.columns)"
    @update:model-value="data.where = $event"
  />
  <ValuesField
    v-if="data.operation === 'insert' || data.operation === 'update'"
    v-model="written"
    :label="t('workflows.valuesToWrite')"
    :names="headersOf(table?.fields)"
  />
  <OutputField v-model="data.outputKey" fallback="db_result" />
</template>
