<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import { computed, ref, watch } from 'vue';
import type { Invitation } from '../../../server/routes/people.ts';
import type { Person } from '../../../src/people/person.ts';
import FormDialog from '../../components/FormDialog.vue';
import FormField from '../../components/FormField.vue';
import RegionFields from '../../components/RegionFields.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { optionsFrom } from '../../kit/choices.ts';
import { changedFields } from '../../kit/drafts.ts';
import { handleFrom } from '../../kit/handles.ts';
import { setMe, t } from '../../kit/localizer.ts';
import { ROLE_NAMES, ROLE_RIGHTS } from '../../kit/roles.ts';
import { me } from '../../kit/session.ts';
import DepartmentField from './DepartmentField.vue';
import { type Organisation, pathTo } from './organisation.ts';

/** With no `person`, it invites a new one. */
const props = defineProps<{ person: Person | null; office: Organisation }>();
const emit = defineEmits<{ invited: [invitation: Invitation]; changed: [] }>();
const show = defineModel<boolean>('show', { required: true });

const draft = ref<Person | null>(null);
const typedHandle = ref<string | null>(null);
const newDepartment = ref<string | null>(null);
const handle = computed(() => typedHandle.value ?? handleFrom(draft.value?.name ?? ''));

watch(show, (isShown) => {
  if (!isShown || !me.value) return;
  // A newcomer most likely works where the admin does.
  draft.value = props.person ? { ...props.person } : { ...me.value, name: '', email: '', role: 'member' };
  typedHandle.value = null;
  newDepartment.value = null;
});

async function invite({ name, email, role, locale, currency, timeZone, departmentId }: Person): Promise<void> {
  const department = newDepartment.value ?? pathTo(props.office, departmentId, 'code');
  const fields = { name, email, role, locale, currency, timeZone, department, handle: handle.value };
  emit('invited', await api.post('/api/admin/people', { body: fields }));
}

async function change(stored: Person, edited: Person): Promise<void> {
  if (newDepartment.value !== null) {
    edited.departmentId = (await api.post('/api/admin/departments', { body: { name: newDepartment.value } })).id;
  }
  const { id: _id, email: _email, handle: _handle, ...changes } = changedFields(edited, stored);
  if (!Object.keys(changes).length) return;
  const saved = await api.patch('/api/admin/people/:id', { params: { id: stored.id }, body: changes });
  if (saved.id === me.value?.id) await setMe(saved);
}

const save = useAction(async (edited: Person) => {
  await (props.person ? change(props.person, edited) : invite(edited));
  show.value = false;
  emit('changed');
});
</script>

<template>
  <FormDialog
    v-model:show="show"
    :title="person?.email ?? t('admin.people.inviteTitle')"
    :submit-label="t(person ? 'common.save' : 'admin.people.makeInvitation')"
    :busy="save.busy"
    @submit="draft && save.run(draft)"
  >
    <template v-if="draft">
      <FormField :label="t('common.name')">
        <NInput v-model:value="draft.name" placeholder="" :maxlength="120" :input-props="{ required: true }" />
      </FormField>
      <div v-if="!person" class="field-pair">
        <FormField :label="t('admin.people.email')">
          <NInput v-model:value="draft.email" placeholder="" :input-props="{ required: true, type: 'email' }" />
        </FormField>
        <FormField :label="t('admin.handle')" :hint="t('admin.people.handleHint')">
          <NInput
            :value="handle"
            placeholder=""
            :maxlength="24"
            :input-props="{ required: true }"
            @update:value="typedHandle = $event"
          />
        </FormField>
      </div>
      <DepartmentField v-model:id="draft.departmentId" v-model:new-name="newDepartment" />
      <FormField v-if="person?.id !== me?.id" :label="t('admin.people.role')" :hint="t(ROLE_RIGHTS[draft.role])">
        <NSelect v-model:value="draft.role" :options="optionsFrom(ROLE_NAMES)" />
      </FormField>
      <RegionFields
        v-model:locale="draft.locale"
        v-model:currency="draft.currency"
        v-model:time-zone="draft.timeZone"
      />
    </template>
  </FormDialog>
</template>
