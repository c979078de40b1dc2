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
import { workflowName } from '../naming.ts';
import DocumentChoice from './DocumentChoice.vue';
import { isState, withValues } from './initial-state.ts';

const { workflow } = defineProps<{ workflow: WorkflowView }>();
const emit = defineEmits<{ started: [runId: string]; close: [] }>();

const takesDocument =
  workflow.inputs.includes('document') || workflow.on.some((event) => event.startsWith('document.'));
const inputs = workflow.inputs.filter((name) => name !== 'document');
const document = ref<string | null>(null);
const typed = reactive<Record<string, string>>({});
const moreText = ref('');
const more = computed(() => valueFrom(moreText.value.trim() || '{}'));

const starting = useAction(async () => {
  if (!isState(more.value)) return;
  const body = withValues(
    more.value,
    Object.entries(typed).map(([name, text]) => [name, valueFrom(text)]),
  );
  const call = { params: { id: workflow.id }, query: { document: document.value }, body };
  emit('started', (await api.post('/api/workflows/:id/run', call)).runId);
  emit('close');
});
</script>

<template>
  <FormDialog
    show
    :title="t('workflows.run.dialogTitle', { name: workflowName(workflow) })"
    :submit-label="t('workflows.start')"
    :busy="starting.busy"
    @submit="starting.run()"
    @update:show="emit('close')"
  >
    <DocumentChoice v-if="takesDocument" v-model="document" :placeholder="t('workflows.run.chooseDocument')" />
    <FormField v-for="name in inputs" :key="name" :label="name">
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
