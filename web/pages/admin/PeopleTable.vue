<script setup lang="ts">
import { Link, Pencil, UserCheck, UserX } from 'lucide-vue-next';
import { NTag } from 'naive-ui';
import type { Invitation } from '../../../server/routes/people.ts';
import type { Person } from '../../../src/people/person.ts';
import IconButton from '../../components/IconButton.vue';
import TablePanel from '../../components/TablePanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { t } from '../../kit/localizer.ts';
import { ROLE_NAMES } from '../../kit/roles.ts';
import { me } from '../../kit/session.ts';
import { type Organisation, pathTo } from './organisation.ts';

defineProps<{ people: Person[]; office: Organisation }>();
const emit = defineEmits<{ edit: [person: Person]; invited: [invitation: Invitation]; changed: [] }>();
const confirm = useConfirm();

const makeLink = useAction(async ({ id }: Person) => {
  emit('invited', await api.post('/api/admin/people/:id/link', { params: { id } }));
});

const mayDisable = ({ name }: Person): Promise<boolean> =>
  confirm({
    title: t('admin.people.disable.title', { name }),
    text: t('admin.people.disable.text'),
    yes: t('admin.people.disable.yes'),
  });

const switchAccess = useAction(async (person: Person) => {
  if (!person.disabled && !(await mayDisable(person))) return;
  await api.patch('/api/admin/people/:id', { params: { id: person.id }, body: { disabled: !person.disabled } });
  emit('changed');
});

const accessLabel = ({ name, disabled }: Person): string =>
  disabled ? t('admin.people.enableNamed', { name }) : t('admin.people.disableNamed', { name });
</script>

<template>
  <TablePanel :label="t('admin.people')">
    <thead>
      <tr>
        <th>{{ t('common.name') }}</th>
        <th class="wide">{{ t('common.department') }}</th>
        <th class="wide handle">{{ t('admin.handle') }}</th>
        <td v-for="column in 3" :key="column" class="control" />
      </tr>
    </thead>
    <tbody>
      <tr v-for="person in people" :key="person.id">
        <td>
          <div class="row titled">
            <strong class="clip" :class="{ muted: person.disabled }">{{ person.name }}</strong>
            <NTag v-if="person.disabled" type="error" size="small" round :bordered="false">
              {{ t('admin.people.disabled') }}
            </NTag>
            <NTag v-else-if="person.role !== 'member'" type="info" size="small" round :bordered="false">
              {{ t(ROLE_NAMES[person.role]) }}
            </NTag>
          </div>
          <p class="muted clip">{{ person.email }}</p>
        </td>
        <td class="wide clip">{{ pathTo(office, person.departmentId) }}</td>
        <td class="wide clip"><code>{{ person.handle }}</code></td>
        <td class="control">
          <IconButton
            v-if="!person.disabled"
            :icon="Link"
            :label="t('admin.people.linkFor', { name: person.name })"
            @click="makeLink.run(person)"
          />
        </td>
        <td class="control">
          <IconButton
            :icon="Pencil"
            :label="t('admin.editNamed', { name: person.name })"
            @click="emit('edit', person)"
          />
        </td>
        <td class="control">
          <IconButton
            v-if="person.id !== me?.id"
            :icon="person.disabled ? UserCheck : UserX"
            :label="accessLabel(person)"
            @click="switchAccess.run(person)"
          />
        </td>
      </tr>
    </tbody>
  </TablePanel>
</template>

<style scoped>
.titled {
  gap: 0 8px;
}

strong {
  font-weight: 600;
}

.handle {
  width: 160px;
}
</style>
