<script setup lang="ts">
import { NInput, NSelect, NSwitch } from 'naive-ui';
import { computed } from 'vue';
import FormField from '../../../components/FormField.vue';
import OptionPicker from '../../../components/OptionPicker.vue';
import { me } from '../../../kit/session.ts';
import { isFigure } from '../display.ts';
import { isLocked, isRequired, type PlainDraft } from './draft.ts';

const props = defineProps<{ draft: PlainDraft; label: string; error?: string }>();
const { field, initial } = props.draft;
const set = (typed: PlainDraft['typed'] | undefined): unknown => Object.assign(props.draft, { typed: typed ?? null });
const text = computed(() => (props.draft.typed === null ? null : String(props.draft.typed)));

const locked = isLocked(props.draft);
const required = isRequired(field) && field.type !== 'boolean' && !locked;
const choices = field.rules.find(({ name }) => name === 'in')?.args.map((value) => ({ value, label: value }));
// A one-line input would drop the line breaks of an imported text.
const type = String(initial).includes('\n') ? 'textarea' : 'text';
const CONTROLS: Record<string, object> = { date: { type: 'date' }, datetime: { type: 'datetime-local', step: 1 } };
const control = { required, ...(isFigure(field) ? { inputmode: 'decimal' as const } : CONTROLS[field.type]) };
</script>

<template>
  <FormField :label :error :class="{ required }" :hint="field.type === 'datetime' ? me?.timeZone : undefined">
    <NSwitch v-if="field.type === 'boolean'" :value="draft.typed === true" :disabled="locked" @update:value="set" />
    <OptionPicker
      v-else-if="field.source"
      :model-value="text"
      :source="field.source"
      :title="label"
      :clearable="!required"
      :disabled="locked"
      @update:model-value="set"
    />
    <NSelect
      v-else-if="choices && !locked"
      :value="text"
      :options="choices"
      :clearable="!required"
      placeholder=""
      @update:value="set"
    />
    <NInput
      v-else
      :value="text"
      :type
      :readonly="locked"
      :class="{ locked }"
      :status="error ? 'error' : undefined"
      :input-props="control"
      placeholder=""
      @update:value="set"
    />
  </FormField>
</template>

<style scoped>
.required :deep(label)::after {
  color: var(--muted);
  content: " *" / "";
}

.locked.locked {
  background: var(--sunken);
}
</style>
