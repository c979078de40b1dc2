<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { ref } from 'vue';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';
import { optionsFrom } from '../node-kinds.ts';
import ValuesField from './ValuesField.vue';
import WordsField from './WordsField.vue';

const RESULTS = {
  state: 'workflows.end.wholeState',
  keys: 'workflows.end.partOfState',
  values: 'workflows.end.namedValues',
} as const;

const data = defineModel<NodeData>({ required: true });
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
  <WordsField
    v-if="result === 'keys'"
    :model-value="data.keys ?? []"
    :label="t('workflows.end.names')"
    @update:model-value="data.keys = $event"
  />
  <ValuesField v-if="result === 'values'" v-model="data.returnData" :label="t('workflows.values')" />
</template>
