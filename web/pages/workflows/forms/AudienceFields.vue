<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import { optionsFrom } from '../../../kit/choices.ts';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';
import { useEditing } from '../editor/editing.ts';
import { listOf, RECIPIENT_NAMES } from '../node-kinds.ts';
import FieldPicker from './FieldPicker.vue';

const data = defineModel<NodeData>({ required: true });
defineProps<{ label: string; fallback: string }>();
const editing = useEditing();
const people = editing.choices.people.map(({ email, name }) => ({ value: email, label: name }));
const addresses = computed(() =>
  editing.fieldsHere.flatMap(({ path, label, type }) =>
    type === 'any' || /mail/i.test(path) ? { value: `state.${path}`, label } : [],
  ),
);
</script>

<template>
  <FormField :label="label">
    <NSelect
      multiple
      filterable
      tag
      placeholder=""
      :value="listOf(data.to ?? fallback)"
      :options="[...optionsFrom(RECIPIENT_NAMES), ...people, ...addresses]"
      @update:value="data.to = $event"
    />
  </FormField>
  <slot />
  <FieldPicker
    v-model="data.document"
    :label="t('workflows.audience.document')"
    :placeholder="t('workflows.audience.documentHint')"
  />
</template>
