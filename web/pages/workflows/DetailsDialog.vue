<script setup lang="ts">
import { NInput, NSelect, NSwitch } from 'naive-ui';
import { computed, reactive } from 'vue';
import type { WorkflowView } from '../../../src/workflows/workflow.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { isPhone } from '../../kit/screen.ts';
import { say } from '../../kit/voice.ts';
import { optionsFrom } from './node-kinds.ts';

/** Without a workflow, it makes a new one. */
const { workflow } = defineProps<{ workflow?: WorkflowView }>();
const emit = defineEmits<{ saved: [workflow: WorkflowView]; close: [] }>();

const ROLE_NAMES = {
  admin: { en: 'Admins', id: 'Admin' },
  manager: { en: 'Managers and admins', id: 'Manajer dan admin' },
  member: { en: 'Everyone', id: 'Semua orang' },
};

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
    :title="say(workflow ? { en: 'Details', id: 'Rincian' } : { en: 'New workflow', id: 'Alur kerja baru' })"
    :submit-label="say(workflow ? { en: 'Save', id: 'Simpan' } : { en: 'Create', id: 'Buat' })"
    :busy="saving.busy"
    @submit="saving.run()"
    @update:show="emit('close')"
  >
    <FormField :label="say({ en: 'Name', id: 'Nama' })">
      <NInput v-model:value="details.name" placeholder="" :maxlength="200" :input-props="{ required: true }" />
    </FormField>
    <FormField :label="say({ en: 'Description', id: 'Keterangan' })">
      <NInput v-model:value="details.description" type="textarea" placeholder="" :autosize="{ minRows: 2 }" />
    </FormField>
    <FormField
      :label="say({ en: 'Who may start it', id: 'Siapa yang boleh menjalankan' })"
      :hint="
        say({
          en: 'A run has the rights of whoever starts it.',
          id: 'Alur berjalan dengan hak orang yang menjalankannya.',
        })
      "
    >
      <NSelect v-model:value="details.starters.role" :options="optionsFrom(ROLE_NAMES)" />
    </FormField>
    <FormField
      v-if="details.starters.role !== 'member'"
      :label="say({ en: 'And these people', id: 'Dan orang-orang ini' })"
    >
      <NSelect v-model:value="details.starters.people" multiple filterable placeholder="" :options="people" />
    </FormField>
    <FormField
      :label="say({ en: 'Switched on', id: 'Aktif' })"
      :hint="
        say({
          en: 'While it is off, no event or schedule starts it, and only an admin can try it.',
          id: 'Selama nonaktif, peristiwa dan jadwal tidak memicunya, dan hanya admin yang dapat mencobanya.',
        })
      "
    >
      <NSwitch v-model:value="details.enabled" />
    </FormField>
  </FormDialog>
</template>
