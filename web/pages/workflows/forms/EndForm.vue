<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { ref } from 'vue';
import FormField from '../../../components/FormField.vue';
import { optionsFrom } from '../../../kit/choices.ts';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';
import { useEditing } from '../editor/editing.ts';
import ValuesField from './ValuesField.vue';

const RESULTS = {
  state: 'workflows.end.wholeState',
  keys: 'workflows.end.partOfState',
  values: 'workflows.end.namedValues',
} as const;

const data = defineModel<NodeData>({ required: true });
const editing = useEditing();
const result = ref(data.value.keys?.length ? 'keys' : data.value.returnData ? 'values' : 'state');
</script>

<template>
  <FormField :label="t('workflows.result')">
    <NSelect
      v-model:value="result"
      :options="optionsFrom(RESULTS)"
      @update:value="Object.assign(data, { keys: undefined, returnData: undefined })"
    />
  </FormField>
  <FormField v-if="result === 'keys'" :label="t('workflows.end.names')">
    <NSelect
      v-model:value="data.keys"
      multiple
      filterable
      tag
      placeholder=""
      :options="editing.fieldsHere.map(({ path, label }) => ({ value: path, label }))"
    />
  </FormField>
  <ValuesField v-if="result === 'values'" v-model="data.returnData" :label="t('workflows.values')" />
</template>
