<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';
import { useEditing } from '../editor/editing.ts';
import { listOf, optionsFrom, RECIPIENT_NAMES } from '../node-kinds.ts';

const data = defineModel<NodeData>({ required: true });
defineProps<{ label: string; fallback: string }>();
const people = useEditing().choices.people.map(({ email, name }) => ({ value: email, label: name }));
</script>

<template>
  <FormField :label="label" :hint="t('workflows.audience.hint')">
    <NSelect
      multiple
      filterable
      tag
      placeholder=""
      :value="listOf(data.to ?? fallback)"
      :options="[...optionsFrom(RECIPIENT_NAMES), ...people]"
      @update:value="data.to = $event"
    />
  </FormField>
  <slot />
  <FormField :label="t('workflows.audience.document')" :hint="t('workflows.audience.documentHint')">
    <NInput v-model:value="data.document" placeholder="document.callCode" />
  </FormField>
</template>
