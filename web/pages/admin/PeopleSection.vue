<script setup lang="ts">
import { UserPlus, Users } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed, ref, shallowRef } from 'vue';
import type { Invitation } from '../../../server/routes/people.ts';
import type { Person } from '../../../src/people/person.ts';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import SearchField from '../../components/SearchField.vue';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import InvitationDialog from './InvitationDialog.vue';
import { fetchOrganisation, pathTo } from './organisation.ts';
import PeopleTable from './PeopleTable.vue';
import PersonDialog from './PersonDialog.vue';

const office = useLoad(fetchOrganisation);
const search = ref('');
const isEditing = ref(false);
const edited = shallowRef<Person | null>(null);
const invitation = shallowRef<Invitation | null>(null);

const matches = computed(() => {
  const { data } = office;
  const wanted = search.value.trim().toLowerCase();
  return (data?.people ?? []).filter(({ name, email, handle, departmentId }) =>
    [name, email, handle, data && pathTo(data, departmentId)].join('\n').toLowerCase().includes(wanted),
  );
});

function edit(person: Person | null): void {
  edited.value = person;
  isEditing.value = true;
}
</script>

<template>
  <LoadState v-slot="{ data }" :load="office">
    <div class="row">
      <SearchField v-model="search" class="grow" :label="t('admin.people.find')" />
      <NButton type="primary" @click="edit(null)">
        <template #icon><UserPlus :size="16" aria-hidden="true" /></template>
        {{ t('admin.people.invite') }}
      </NButton>
    </div>
    <PeopleTable
      v-if="matches.length"
      :people="matches"
      :office="data"
      @edit="edit"
      @invited="invitation = $event"
      @changed="office.reload()"
    />
    <EmptyState v-else class="panel" :icon="Users" :title="t('admin.people.noMatch')" />
    <PersonDialog
      v-model:show="isEditing"
      :person="edited"
      :office="data"
      @invited="invitation = $event"
      @changed="office.reload()"
    />
    <InvitationDialog v-model="invitation" />
  </LoadState>
</template>
