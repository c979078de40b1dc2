<script setup lang="ts">
import { NInput, NSelect, NSwitch } from 'naive-ui';
import { computed, reactive } from 'vue';
import type { WorkflowView } from '../../../src/workflows/workflow.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { optionsFrom } from '../../kit/choices.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import { isPhone } from '../../kit/screen.ts';

/** Without a workflow, it makes a new one. */
const { workflow } = defineProps<{ workflow?: WorkflowView }>();
const emit = defineEmits<{ saved: [workflow: WorkflowView]; close: [] }>();

const ROLE_NAMES = {
  admin: 'workflows.starters.admins',
  accountant: 'workflows.starters.accountants',
  manager: 'workflows.starters.managers',
  member: 'workflows.starters.everyone',
} as const;

const details = reactive({
  name: workflow?.name ?? '',
  description: workflow?.description ?? '',
  enabled: workflow?.enabled ?? true,
  starters: { role: 'admin' as const, people: [], ...workflow?.starters },
});
const choices = useLoad(() => api.get('/api/workflows/choices'));
const people = computed(() => choices.data?.people.map(({ id, name }) => ({ value: id, label: name })));

const saving = useAction(async () => {
  const start = { id: 'start', type: 'trigger', data: {} };
  const definition = isPhone.value ? [start] : { nodes: [{ ...start, position: { x: 0, y: 0 } }], edges: [] };
  const saved = workflow
    ? await api.patch('/api/workflows/:id', { params: { id: workflow.id }, body: details })
    : await api.post('/api/workflows', { body: { ...details, definition } });
  emit('saved', saved);
  emit('close');
});
</script>

<template>
  <FormDialog
    show
    :title="t(workflow ? 'common.details' : 'workflows.newWorkflow')"
    :submit-label="t(workflow ? 'common.save' : 'workflows.create')"
    :busy="saving.busy"
    @submit="saving.run()"
    @update:show="emit('close')"
  >
    <FormField :label="t('common.name')">
      <NInput v-model:value="details.name" placeholder="" :maxlength="200" :input-props="{ required: true }" />
    </FormField>
    <FormField :label="t('workflows.description')">
      <NInput v-model:value="details.description" type="textarea" placeholder="" :autosize="{ minRows: 2 }" />
    </FormField>
    <FormField :label="t('workflows.starters.label')" :hint="t('workflows.starters.hint')">
      <NSelect v-model:value="details.starters.role" :options="optionsFrom(ROLE_NAMES)" />
    </FormField>
    <FormField v-if="details.starters.role !== 'member'" :label="t('workflows.starters.people')">
      <NSelect v-model:value="details.starters.people" multiple filterable placeholder="" :options="people" />
    </FormField>
    <FormField :label="t('workflows.switchedOn')" :hint="t('workflows.switchedOnHint')">
      <NSwitch v-model:value="details.enabled" />
    </FormField>
  </FormDialog>
</template>
