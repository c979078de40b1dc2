<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { say } from '../../../kit/voice.ts';
import type { NodeData } from '../definition.ts';
import OperandField from './OperandField.vue';
import { operatorOptions } from './operators.ts';

const data = defineModel<NodeData>({ required: true });
</script>

<template>
  <FormField
    :label="say({ en: 'If this value', id: 'Jika nilai ini' })"
    :hint="
      say({ en: 'Its name in the state, such as document.total.', id: 'Namanya di state, misalnya document.total.' })
    "
  >
    <NInput v-model:value="data.variable1" placeholder="" />
  </FormField>
  <FormField :label="say({ en: 'Comparison', id: 'Perbandingan' })">
    <NSelect v-model:value="data.operator" :options="operatorOptions('condition')" />
  </FormField>
  <OperandField
    :label="say({ en: 'Compared with', id: 'Dibandingkan dengan' })"
    :value="data.variable2"
    :path="data.valueFromState || undefined"
    @change="Object.assign(data, { variable2: $event.value, valueFromState: $event.path })"
  />
</template>
