<script setup lang="ts">
import { NSelect } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import type { EditorClause } from '../definition.ts';
import OperandField from './OperandField.vue';
import { operatorOptions } from './operators.ts';
import RowsField from './RowsField.vue';

const clauses = defineModel<EditorClause[]>({ required: true });
defineProps<{ fields: Record<string, string> }>();
</script>

<template>
  <RowsField
    v-slot="{ row }"
    v-model="clauses"
    :label="t('workflows.where.label')"
    :add-label="t('workflows.where.add')"
    :blank="{ field: Object.keys(fields)[0] ?? '', operator: '=' }"
  >
    <div class="pair">
      <FormField hide-label :label="t('workflows.where.field')">
        <NSelect
          v-model:value="row.field"
          :consistent-menu-width="false"
          :options="Object.entries(fields).map(([value, label]) => ({ value, label }))"
        />
      </FormField>
      <FormField hide-label :label="t('workflows.condition.comparison')">
        <NSelect
          :value="!row.operator || row.operator === '==' ? '=' : row.operator"
          :options="operatorOptions('where')"
          :consistent-menu-width="false"
          @update:value="row.operator = $event"
        />
      </FormField>
    </div>
    <OperandField
      hide-label
      :label="t('workflows.value')"
      :value="row.value"
      :path="row.valueFromState || undefined"
      @change="Object.assign(row, { value: $event.value, valueFromState: $event.path })"
    />
  </RowsField>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 122px;
  gap: 6px;
}
</style>
