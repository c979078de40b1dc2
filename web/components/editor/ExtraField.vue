<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed } from 'vue';
import type { ExtraFieldView } from '../../kit/catalog.ts';
import { day } from '../../kit/format.ts';
import { say } from '../../kit/localizer.ts';
import DayInput from '../DayInput.vue';
import FormField from '../FormField.vue';
import type { DocumentForm } from './draft.ts';

/** One of a topic's further fields. */
const { draft, field } = defineProps<{ draft: DocumentForm; field: ExtraFieldView }>();
const value = computed({ get: () => draft.extraText(field.key), set: (text) => draft.typeExtra(field.key, text) });
const understood = computed(() =>
  field.type === 'day' && draft.changes.extra?.[field.key] ? day(value.value) : undefined,
);
</script>

<template>
  <FormField :label="say(field.name)" :hint="understood">
    <DayInput v-if="field.type === 'day'" v-model:value="value" />
    <NInput
      v-else
      v-model:value="value"
      placeholder=""
      :maxlength="200"
      :input-props="field.type === 'number' ? { type: 'number', step: 'any' } : { autocomplete: 'off' }"
    />
  </FormField>
</template>
