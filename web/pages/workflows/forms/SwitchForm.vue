<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';
import { useEditing } from '../editor/editing.ts';
import { choicesOf } from '../field-values.ts';
import FieldPicker from './FieldPicker.vue';
import WordsField from './WordsField.vue';

const data = defineModel<NodeData>({ required: true });
const { branches } = defineProps<{ branches: string[] }>();
const emit = defineEmits<{ dropCase: [value: string] }>();

const editing = useEditing();
const options = computed(() =>
  choicesOf(editing.fieldAt(data.value.variable))?.map(({ value, label }) => ({ value: String(value), label })),
);

const cases = computed({
  get: () => branches.filter((branch) => branch !== 'default'),
  set(kept) {
    for (const dropped of cases.value.filter((value) => !kept.includes(value))) emit('dropCase', dropped);
    data.value.cases = kept;
  },
});
</script>

<template>
  <FieldPicker v-model="data.variable" :label="t('workflows.switch.value')" />
  <FormField v-if="options" :label="t('workflows.switch.cases')" :hint="t('workflows.switch.casesHint')">
    <NSelect v-model:value="cases" multiple filterable tag placeholder="" :options />
  </FormField>
  <WordsField v-else v-model="cases" :label="t('workflows.switch.cases')" :hint="t('workflows.switch.casesHint')" />
</template>
