<script setup lang="ts">
import { NSelect, type SelectOption } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import { useEditing } from '../editor/editing.ts';

/** One of the fields that exist at the chosen node. A programmer may still type any path. */
const path = defineModel<string | null>();
defineProps<{ label: string; hideLabel?: boolean; placeholder?: string }>();
const editing = useEditing();

const options = computed(() => editing.fieldsHere.map((field) => ({ value: field.path, label: field.label })));
const matches = (typed: string, { value, label }: SelectOption): boolean =>
  `${label} ${value}`.toLowerCase().includes(typed.toLowerCase());
</script>

<template>
  <FormField :label :hide-label :hint="options.length || hideLabel ? undefined : t('workflows.fields.none')">
    <NSelect
      :value="path || null"
      filterable
      tag
      :placeholder="placeholder ?? t('workflows.fields.choose')"
      :options
      :filter="matches"
      :consistent-menu-width="false"
      @update:value="path = $event"
    />
  </FormField>
</template>
