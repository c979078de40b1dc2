<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import { ref } from 'vue';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import { textFor, valueFrom } from '../definition.ts';
import { optionsFrom } from '../node-kinds.ts';

const SOURCES = { value: 'workflows.operand.fixed', path: 'workflows.operand.fromState' } as const;

/** A fixed `value`, or the `path` of one in the state. The props only set what it starts with. */
const { value, path } = defineProps<{ label: string; hideLabel?: boolean; value: unknown; path?: string }>();
const emit = defineEmits<{ change: [operand: { value?: unknown; path?: string }] }>();

const source = ref(path === undefined ? 'value' : 'path');
const text = ref(path ?? textFor(value));

function report(): void {
  emit('change', source.value === 'path' ? { path: text.value.trim() } : { value: valueFrom(text.value) });
}
</script>

<template>
  <div class="operand">
    <FormField :label="label" :hide-label="hideLabel">
      <NInput v-model:value="text" :placeholder="hideLabel ? label : ''" @update:value="report" />
    </FormField>
    <FormField hide-label :label="t('workflows.operand.source')">
      <NSelect v-model:value="source" :options="optionsFrom(SOURCES)" @update:value="report" />
    </FormField>
  </div>
</template>

<style scoped>
.operand {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 122px;
  align-items: end;
  gap: 6px;
}
</style>
