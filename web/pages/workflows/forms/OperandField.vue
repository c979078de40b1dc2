<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { ref } from 'vue';
import type { EditorField } from '../../../../server/routes/workflows.ts';
import FormField from '../../../components/FormField.vue';
import { optionsFrom } from '../../../kit/choices.ts';
import { t } from '../../../kit/localizer.ts';
import FieldPicker from './FieldPicker.vue';
import FieldValue from './FieldValue.vue';

const SOURCES = {
  value: 'workflows.operand.fixed',
  path: 'workflows.operand.fromState',
  nothing: 'workflows.operand.nothing',
} as const;

/** A fixed `value`, or the `path` of one in the state. `field` is what it is compared with. */
const { value, path } = defineProps<{
  label: string;
  hideLabel?: boolean;
  value: unknown;
  path?: string;
  field?: EditorField;
  currency?: string;
}>();
const emit = defineEmits<{ change: [operand: { value?: unknown; path?: string }] }>();

const source = ref(path === undefined ? (value === null ? 'nothing' : 'value') : 'path');

function startAfresh(): void {
  emit('change', source.value === 'path' ? { path: '' } : { value: source.value === 'nothing' ? null : '' });
}
</script>

<template>
  <div class="operand">
    <FieldPicker
      v-if="source === 'path'"
      :label
      :hide-label
      :model-value="path"
      @update:model-value="emit('change', { path: $event ?? '' })"
    />
    <FieldValue
      v-else-if="source === 'value'"
      :key="field?.path"
      :label
      :hide-label
      :field
      :currency
      :model-value="value"
      @update:model-value="emit('change', { value: $event })"
    />
    <FormField :hide-label :label="t('workflows.operand.source')">
      <NSelect v-model:value="source" :options="optionsFrom(SOURCES)" @update:value="startAfresh" />
    </FormField>
  </div>
</template>

<style scoped>
.operand {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 122px;
  align-items: start;
  gap: 6px;
}
</style>
