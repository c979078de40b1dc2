<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';
import OperandField from './OperandField.vue';
import { operatorOptions } from './operators.ts';

const data = defineModel<NodeData>({ required: true });
</script>

<template>
  <FormField :label="t('workflows.condition.value')" :hint="t('workflows.condition.valueHint')">
    <NInput v-model:value="data.variable1" placeholder="" />
  </FormField>
  <FormField :label="t('workflows.condition.comparison')">
    <NSelect v-model:value="data.operator" :options="operatorOptions('condition')" />
  </FormField>
  <OperandField
    :label="t('workflows.condition.comparedWith')"
    :value="data.variable2"
    :path="data.valueFromState || undefined"
    @change="Object.assign(data, { variable2: $event.value, valueFromState: $event.path })"
  />
</template>
