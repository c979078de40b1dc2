<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import type { WorkflowView } from '../../../../src/workflows/workflow.ts';
import FormDialog from '../../../components/FormDialog.vue';
import FormField from '../../../components/FormField.vue';
import { useAction } from '../../../kit/action.ts';
import { api } from '../../../kit/api.ts';
import { t } from '../../../kit/localizer.ts';
import { valueFrom } from '../definition.ts';

const { workflow } = defineProps<{ workflow: WorkflowView }>();
const emit = defineEmits<{ started: [runId: string]; close: [] }>();

type State = Record<string, unknown>;
const isState = (value: unknown): value is State =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const typed = reactive<Record<string, string>>({});
const moreText = ref('');
const more = computed(() => valueFrom(moreText.value.trim() || '{}'));

function withValue(state: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const fields = isState(state) ? state : {};
  return { ...fields, [key]: withValue(fields[key], rest, value) };
}

const starting = useAction(async () => {
  const state = Object.entries(typed).reduce(
    (all, [name, text]) => withValue(all, name.split('.'), valueFrom(text)),
    more.value,
  );
  if (!isState(more.value) || !isState(state)) return;
  emit('started', (await api.post('/api/workflows/:id/run', { params: { id: workflow.id }, body: state })).runId);
  emit('close');
});
</script>

<template>
  <FormDialog
    show
    :title="t('workflows.run.dialogTitle', { name: workflow.name })"
    :submit-label="t('workflows.start')"
    :busy="starting.busy"
    @submit="starting.run()"
    @update:show="emit('close')"
  >
    <FormField v-for="name in workflow.inputs" :key="name" :label="name">
      <NInput v-model:value="typed[name]" placeholder="" :input-props="{ required: true }" />
    </FormField>
    <FormField :label="t('workflows.run.otherValues')" :error="isState(more) ? undefined : t('workflows.run.badJson')">
      <NInput
        v-model:value="moreText"
        class="mono"
        type="textarea"
        placeholder=""
        :autosize="{ minRows: 2, maxRows: 10 }"
      />
    </FormField>
  </FormDialog>
</template>
