<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import { currencyOptions } from '../../../kit/regions.ts';
import { me } from '../../../kit/session.ts';
import type { NodeData } from '../definition.ts';
import { useEditing } from '../editor/editing.ts';
import FieldPicker from './FieldPicker.vue';
import OperandField from './OperandField.vue';
import { operatorOptions } from './operators.ts';

const data = defineModel<NodeData>({ required: true });
const editing = useEditing();
const field = computed(() => editing.fieldAt(data.value.variable1));

/** An amount means nothing without its currency, so it starts with the person's own. */
function choose(path?: string | null): void {
  const isAmount = editing.fieldAt(path)?.type === 'amount';
  const currency = isAmount ? (data.value.currency ?? me.value?.currency) : undefined;
  const variable2 = field.value && data.value.variable2 !== null ? undefined : data.value.variable2;
  Object.assign(data.value, { variable1: path, currency, variable2 });
}
</script>

<template>
  <FieldPicker :label="t('workflows.condition.value')" :model-value="data.variable1" @update:model-value="choose" />
  <FormField :label="t('workflows.condition.comparison')">
    <NSelect v-model:value="data.operator" :options="operatorOptions('condition')" />
  </FormField>
  <OperandField
    :label="t('workflows.condition.comparedWith')"
    :value="data.variable2"
    :path="data.valueFromState || undefined"
    :field
    :currency="data.currency ?? undefined"
    @change="Object.assign(data, { variable2: $event.value, valueFromState: $event.path })"
  />
  <FormField
    v-if="field?.type === 'amount' || data.currency"
    :label="t('fields.currency')"
    :hint="t('workflows.condition.currencyHint')"
  >
    <NSelect
      v-model:value="data.currency"
      filterable
      clearable
      :placeholder="t('workflows.condition.anyCurrency')"
      :options="currencyOptions()"
    />
  </FormField>
</template>
