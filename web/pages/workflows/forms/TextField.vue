<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed } from 'vue';
import type { Text } from '../../../../src/workflows/definition/settings.ts';
import FormField from '../../../components/FormField.vue';
import { language, t } from '../../../kit/localizer.ts';
import FieldPicker from './FieldPicker.vue';

/** One text for everyone or, where the definition has both, one in each language. */
const text = defineModel<Text>();
const { label } = defineProps<{ label: string; long?: boolean }>();

const fields = computed(() => {
  const given = text.value ?? '';
  if (typeof given === 'string') return [{ label, value: given, with: (value: string): Text => value }];
  const names = new Intl.DisplayNames(language.value, { type: 'language' });
  return [
    { label: `${label} (${names.of('en')})`, value: given.en, with: (en: string): Text => ({ ...given, en }) },
    { label: `${label} (${names.of('id')})`, value: given.id, with: (id: string): Text => ({ ...given, id }) },
  ];
});

const withField = (words: string | undefined, path?: string | null): string =>
  `${(words ?? '').trimEnd()} {{${path}}}`.trimStart();
</script>

<template>
  <template v-for="field in fields" :key="field.label">
    <FormField :label="field.label">
      <NInput
        placeholder=""
        :type="long ? 'textarea' : 'text'"
        :autosize="long && { minRows: 2 }"
        :value="field.value"
        @update:value="text = field.with($event)"
      />
    </FormField>
    <FieldPicker
      v-if="long"
      hide-label
      :model-value="null"
      :label="t('workflows.fields.insert')"
      :placeholder="t('workflows.fields.insert')"
      @update:model-value="text = field.with(withField(field.value, $event))"
    />
  </template>
</template>
