<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import { say } from '../../../kit/voice.ts';
import type { NodeData } from '../definition.ts';
import WordsField from './WordsField.vue';

const data = defineModel<NodeData>({ required: true });
const { branches } = defineProps<{ branches: string[] }>();
const emit = defineEmits<{ dropCase: [value: string] }>();

const cases = computed({
  get: () => branches.filter((branch) => branch !== 'default'),
  set(kept) {
    for (const dropped of cases.value.filter((value) => !kept.includes(value))) emit('dropCase', dropped);
    data.value.cases = kept;
  },
});
</script>

<template>
  <FormField
    :label="say({ en: 'Choose by this value', id: 'Pilih menurut nilai ini' })"
    :hint="
      say({ en: 'Its name in the state, such as document.topic.', id: 'Namanya di state, misalnya document.topic.' })
    "
  >
    <NInput v-model:value="data.variable" placeholder="" />
  </FormField>
  <WordsField
    v-model="cases"
    :label="say({ en: 'Cases', id: 'Kemungkinan' })"
    :hint="say({ en: 'Each gets a branch of its own.', id: 'Masing-masing mendapat cabang sendiri.' })"
  />
</template>
