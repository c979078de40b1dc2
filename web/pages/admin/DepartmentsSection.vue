<script setup lang="ts">
import { CornerDownRight, Pencil, Plus } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { ref, shallowRef } from 'vue';
import { RouterLink } from 'vue-router';
import type { Department } from '../../../src/people/departments.ts';
import IconButton from '../../components/IconButton.vue';
import LoadState from '../../components/LoadState.vue';
import TablePanel from '../../components/TablePanel.vue';
import { withQuery } from '../../kit/api.ts';
import { count } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import DepartmentDialog from './DepartmentDialog.vue';
import { fetchOrganisation } from './organisation.ts';

const INDENT_PX = 22;

const office = useLoad(fetchOrganisation);
const isEditing = ref(false);
const edited = shallowRef<Department | null>(null);

const peopleIn = (id: string): number =>
  office.data?.people.filter(({ departmentId, disabled }) => departmentId === id && !disabled).length ?? 0;

function edit(department: Department | null): void {
  edited.value = department;
  isEditing.value = true;
}
</script>

<template>
  <LoadState v-slot="{ data }" :load="office">
    <div class="row">
      <p class="muted grow">
        {{ t('admin.departments.hint') }}
      </p>
      <NButton type="primary" @click="edit(null)">
        <template #icon><Plus :size="16" aria-hidden="true" /></template>
        {{ t('common.add') }}
      </NButton>
    </div>
    <TablePanel :label="t('admin.departments.title')">
      <thead>
        <tr>
          <th>{{ t('common.department') }}</th>
          <th class="wide">{{ t('admin.departments.code') }}</th>
          <th class="figure people">{{ t('admin.people') }}</th>
          <td class="control" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="department in data.departments" :key="department.id">
          <td>
            <div class="branch" :style="{ paddingLeft: `${Math.max(0, department.line.length - 2) * INDENT_PX}px` }">
              <CornerDownRight v-if="department.line.length > 1" class="muted" :size="16" aria-hidden="true" />
              <RouterLink class="name clip" :to="withQuery('/documents', { department: department.id })">
                {{ department.name }}
              </RouterLink>
            </div>
          </td>
          <td class="wide clip"><code>{{ department.code }}</code></td>
          <td class="figure">{{ count(peopleIn(department.id)) }}</td>
          <td class="control">
            <IconButton
              :icon="Pencil"
              :label="t('admin.editNamed', { name: department.name })"
              @click="edit(department)"
            />
          </td>
        </tr>
      </tbody>
    </TablePanel>
    <DepartmentDialog v-model:show="isEditing" :department="edited" :office="data" @changed="office.reload()" />
  </LoadState>
</template>

<style scoped>
.branch {
  display: flex;
  align-items: center;
  gap: 6px;
}

.people {
  width: 80px;
}
</style>
