<script setup lang="ts">
import { NButton, NCheckbox, NSelect } from 'naive-ui';
import { computed, ref } from 'vue';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import type { SchemaView } from '../../../src/records/view.ts';
import FormField from '../../components/FormField.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { say, t } from '../../kit/localizer.ts';

/** Lets a person say which field each column fills. The file is then read again, as a new import. */
const props = defineProps<{ job: ImportView; schema: SchemaView; open?: boolean }>();
const emit = defineEmits<{ remapped: [importId: string] }>();

const columns = ref(props.job.columns.map((column) => ({ ...column })));
const wasNegative = props.job.spendingSign === 'negative';
const isNegative = ref(wasNegative);
const isChanged = computed(
  () =>
    isNegative.value !== wasNegative || columns.value.some(({ field }, at) => field !== props.job.columns[at]?.field),
);
const options = computed(() => [
  { value: '', label: t('imports.columns.leaveOut') },
  ...props.job.fields.map(({ key, header, label }) => ({ value: key, label: label ? say(label) : header })),
]);

function choose(heading: string, field: string): void {
  for (const column of columns.value) {
    if (column.heading === heading) column.field = field || null;
    else if (column.field === field) column.field = null;
  }
}

const apply = useAction(async () => {
  const mapping = columns.value.map(({ heading, field }) => ({ heading, field }));
  const sign = isNegative.value ? 'negative' : 'positive';
  const { importId } = await api.post('/api/etl/imports/:id/mapping', {
    params: { id: props.job.importId },
    body: { mapping, spending_sign: isNegative.value === wasNegative ? undefined : sign },
  });
  emit('remapped', importId);
});
</script>

<template>
  <details v-if="columns.length" :open>
    <summary>{{ t('imports.columns.title') }}</summary>
    <div class="stack choices">
      <div v-for="{ heading, field, example } in columns" :key="heading" class="column">
        <span>{{ heading }} <span class="muted">{{ example }}</span></span>
        <FormField hide-label :label="t('imports.columns.fieldFor', { heading })">
          <NSelect size="small" :value="field ?? ''" :options @update:value="choose(heading, $event)" />
        </FormField>
      </div>
      <NCheckbox v-if="schema.documents" v-model:checked="isNegative">{{ t('imports.columns.negative') }}</NCheckbox>
      <p class="muted">{{ t('imports.columns.remembered') }}</p>
      <NButton :disabled="!isChanged" :loading="apply.busy" @click="apply.run()">
        {{ t('imports.columns.apply') }}
      </NButton>
    </div>
  </details>
</template>

<style scoped>
summary {
  cursor: pointer;
}

.choices {
  gap: 8px;
  max-width: 520px;
  margin-top: 8px;
}

.choices p {
  margin: 0;
}

.column {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 12px;
  align-items: center;
  overflow-wrap: anywhere;
}
</style>
