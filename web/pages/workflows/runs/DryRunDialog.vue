<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { computed, reactive, ref, watch } from 'vue';
import type { DryRunView } from '../../../../server/routes/workflow-runs.ts';
import FormDialog from '../../../components/FormDialog.vue';
import FormField from '../../../components/FormField.vue';
import { useAction } from '../../../kit/action.ts';
import { api } from '../../../kit/api.ts';
import { optionsFrom } from '../../../kit/choices.ts';
import { t } from '../../../kit/localizer.ts';
import { me } from '../../../kit/session.ts';
import { type EditorDefinition, stepsIn } from '../definition.ts';
import { useEditing } from '../editor/editing.ts';
import FieldValue from '../forms/FieldValue.vue';
import DocumentChoice from './DocumentChoice.vue';
import { withValues } from './initial-state.ts';
import StepLine from './StepLine.vue';

const DECISIONS = { approved: 'common.approved', rejected: 'common.rejected' } as const;

const { definition } = defineProps<{ definition: EditorDefinition }>();
const emit = defineEmits<{ close: [] }>();
const editing = useEditing();

const steps = stepsIn(definition);
const trigger = steps.find(({ type }) => type === 'trigger');
const document = ref<string | null>(null);
const decision = ref<keyof typeof DECISIONS>('approved');
const values = reactive<Record<string, unknown>>({ 'document.currency': me.value?.currency });
const result = ref<DryRunView | null>(null);

/** The inputs and, without a document, whatever of the start the steps read. */
const asked = computed(() => {
  const atStart = editing.survey.fields.filter(({ at }) => at.includes(trigger?.id ?? ''));
  const readsAmount = atStart.some(({ isRead, type }) => isRead && type === 'amount');
  return atStart.filter(({ path, isRead, type }) => {
    if (type === 'any' && trigger?.data.inputs?.includes(path)) return path !== 'document';
    return !document.value && path !== 'document.callCode' && (isRead || (readsAmount && path === 'document.currency'));
  });
});

const trying = useAction(async () => {
  const given = asked.value.map(({ path }): [string, unknown] => [path, values[path]]);
  const state = withValues(
    {},
    given.filter(([, value]) => value !== undefined && value !== ''),
  );
  const body = { definition, state, document: document.value ?? undefined, decision: decision.value };
  result.value = await api.post('/api/workflows/dry-run', { body });
  editing.tried = result.value;
});
watch([document, decision, values], () => {
  result.value = null;
});
</script>

<template>
  <FormDialog
    show
    :title="t('workflows.dry.title')"
    :submit-label="t('workflows.dry.start')"
    :cancel-label="t('common.close')"
    :busy="trying.busy"
    @submit="trying.run()"
    @update:show="emit('close')"
  >
    <p class="muted">{{ t('workflows.dry.hint') }}</p>
    <DocumentChoice v-if="editing.survey.takesDocument" v-model="document" :placeholder="t('workflows.dry.sample')" />
    <FieldValue
      v-for="field in asked"
      :key="field.path"
      v-model="values[field.path]"
      :label="field.label"
      :field
      :currency="field.type === 'amount' ? String(values['document.currency']) : undefined"
    />
    <FormField v-if="steps.some(({ type }) => type === 'approval')" :label="t('workflows.dry.decision')">
      <NSelect v-model:value="decision" :options="optionsFrom(DECISIONS)" />
    </FormField>
    <div v-if="result" aria-live="polite">
      <StepLine
        v-for="(step, place) in result.steps"
        :key="place"
        :step
        :node="steps.find(({ id }) => id === step.nodeId)"
      />
    </div>
  </FormDialog>
</template>
