<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { ref } from 'vue';
import FormField from '../../../components/FormField.vue';
import { say } from '../../../kit/voice.ts';
import type { NodeData } from '../definition.ts';
import { optionsFrom } from '../node-kinds.ts';
import ValuesField from './ValuesField.vue';
import WordsField from './WordsField.vue';

const RESULTS = {
  state: { en: 'The whole state', id: 'Seluruh state' },
  keys: { en: 'Part of the state', id: 'Sebagian state' },
  values: { en: 'Values that I name', id: 'Nilai yang saya tentukan' },
};

const data = defineModel<NodeData>({ required: true });
const result = ref(data.value.keys?.length ? 'keys' : data.value.returnData ? 'values' : 'state');
</script>

<template>
  <FormField :label="say({ en: 'Result', id: 'Hasil' })">
    <NSelect
      v-model:value="result"
      :options="optionsFrom(RESULTS)"
      @update:value="Object.assign(data, { keys: undefined, returnData: undefined })"
    />
  </FormField>
  <WordsField
    v-if="result === 'keys'"
    :model-value="data.keys ?? []"
    :label="say({ en: 'Names in the state', id: 'Nama di state' })"
    @update:model-value="data.keys = $event"
  />
  <ValuesField v-if="result === 'values'" v-model="data.returnData" :label="say({ en: 'Values', id: 'Nilai' })" />
</template>
