<script setup lang="ts">
import { NCheckbox, NSelect } from 'naive-ui';
import { computed } from 'vue';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import type { SchemaView } from '../../../src/records/view.ts';
import FormField from '../../components/FormField.vue';
import { t } from '../../kit/localizer.ts';
import { labelOf } from '../records/records.ts';

type Options = ImportView['options'];

const props = defineProps<{ options: Options; schema: SchemaView; disabled: boolean }>();
const emit = defineEmits<{ change: [options: Partial<Options>] }>();

const matchFields = computed(() => {
  const { fields, primaryKey } = props.schema;
  const others = fields.filter(({ name, type }) => name !== primaryKey && (type === 'string' || type === 'integer'));
  return [
    { value: '', label: t('imports.options.byKey') },
    ...others.map((field) => ({ value: field.name, label: labelOf(field) })),
  ];
});
</script>

<template>
  <div class="row options">
    <NCheckbox :checked="options.upsert" :disabled @update:checked="emit('change', { upsert: $event })">
      {{ t('imports.options.upsert') }}
    </NCheckbox>
    <FormField class="match" hide-label :label="t('imports.options.matchField')">
      <NSelect
        size="small"
        :value="options.upsert_field ?? ''"
        :options="matchFields"
        :disabled="disabled || !options.upsert"
        @update:value="emit('change', { upsert_field: $event || null })"
      />
    </FormField>
  </div>
  <NCheckbox
    v-if="!schema.documents"
    :checked="options.convert_id"
    :disabled
    @update:checked="emit('change', { convert_id: $event })"
  >
    {{ t('imports.options.newKeys') }}
  </NCheckbox>
</template>

<style scoped>
.options {
  gap: 4px 0;
}

.match {
  width: 180px;
}
</style>
