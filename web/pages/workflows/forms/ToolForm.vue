<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';
import { useEditing } from '../editor/editing.ts';
import OutputField from './OutputField.vue';
import ValuesField from './ValuesField.vue';

const data = defineModel<NodeData>({ required: true });
const tools = useEditing().choices.tools.toSorted((a, b) => a.title.localeCompare(b.title));
const tool = computed(() => tools.find(({ name }) => name === data.value.tool));
</script>

<template>
  <FormField :label="t('workflows.tool')">
    <NSelect
      v-model:value="data.tool"
      filterable
      placeholder=""
      :options="tools.map(({ name, title }) => ({ value: name, label: title }))"
    />
  </FormField>
  <ValuesField v-model="data.input" :label="t('workflows.input')" :names="tool?.inputTitles ?? {}" />
  <OutputField v-model="data.outputKey" fallback="tool_result" />
</template>
