<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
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
  <FormField :label="t('workflows.switch.value')" :hint="t('workflows.switch.valueHint')">
    <NInput v-model:value="data.variable" placeholder="" />
  </FormField>
  <WordsField v-model="cases" :label="t('workflows.switch.cases')" :hint="t('workflows.switch.casesHint')" />
</template>
