<script setup lang="ts">
import FormField from '../../../components/FormField.vue';
import OptionPicker from '../../../components/OptionPicker.vue';
import type { OptionKey } from '../../../kit/options.ts';
import { type ArrayDraft, draftOf, isLocked } from './draft.ts';

/** An array of keys from an option source, chosen all at once. */
const props = defineProps<{ draft: ArrayDraft; source: string; label: string; errors: Map<number, string> }>();
const { items, field } = props.draft;

const keys = (): OptionKey[] => items.flatMap((item) => ('typed' in item ? (item.typed as OptionKey) : []));
const error = (): string | undefined => [props.draft, ...items].map(({ id }) => props.errors.get(id)).find(Boolean);
const set = (chosen: OptionKey[] = []): unknown =>
  items.splice(0, items.length, ...chosen.map((key) => draftOf(field.item, 'edit', key)));
</script>

<template>
  <FormField :label :error="error()">
    <OptionPicker
      :model-value="keys()"
      :source
      :title="label"
      :disabled="isLocked(draft)"
      multiple
      clearable
      @update:model-value="set"
    />
  </FormField>
</template>
