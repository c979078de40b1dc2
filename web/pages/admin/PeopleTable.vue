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
import { ROLE_NAMES } from '../../kit/roles.ts';
import { me } from '../../kit/session.ts';
import { say } from '../../kit/voice.ts';
import { type Organisation, pathTo } from './office.ts';

defineProps<{ people: Person[]; office: Organisation }>();
const emit = defineEmits<{ edit: [person: Person]; invited: [invitation: Invitation]; changed: [] }>();
const confirm = useConfirm();

const makeLink = useAction(async ({ id }: Person) => {
  emit('invited', await api.post('/api/admin/people/:id/link', { params: { id } }));
});

const mayDisable = ({ name }: Person): Promise<boolean> =>
  confirm({
    title: { en: `Disable ${name}?`, id: `Nonaktifkan ${name}?` },
    text: {
      en: 'Their sessions, tokens and linked chats stop working at once. Their documents stay.',
      id: 'Sesi, token, dan obrolan tertautnya langsung berhenti bekerja. Dokumennya tetap ada.',
    },
    yes: { en: 'Disable', id: 'Nonaktifkan' },
  });

const switchAccess = useAction(async (person: Person) => {
  if (!person.disabled && !(await mayDisable(person))) return;
  await api.patch('/api/admin/people/:id', { params: { id: person.id }, body: { disabled: !person.disabled } });
  emit('changed');
});

const accessLabel = ({ name, disabled }: Person): string =>
  say(
    disabled ? { en: `Enable ${name}`, id: `Aktifkan ${name}` } : { en: `Disable ${name}`, id: `Nonaktifkan ${name}` },
  );
</script>

<template>
  <TablePanel :label="say({ en: 'People', id: 'Orang' })">
    <thead>
      <tr>
        <th>{{ say({ en: 'Name', id: 'Nama' }) }}</th>
        <th class="wide">{{ say({ en: 'Department', id: 'Departemen' }) }}</th>
        <th class="wide handle">{{ say({ en: 'Handle', id: 'Nama singkat' }) }}</th>
        <td v-for="column in 3" :key="column" class="control" />
      </tr>
    </thead>
    <tbody>
      <tr v-for="person in people" :key="person.id">
        <td>
          <div class="row titled">
            <strong class="clip" :class="{ muted: person.disabled }">{{ person.name }}</strong>
            <NTag v-if="person.disabled" type="error" size="small" round :bordered="false">
              {{ say({ en: 'Disabled', id: 'Nonaktif' }) }}
            </NTag>
            <NTag v-else-if="person.role !== 'member'" type="info" size="small" round :bordered="false">
              {{ say(ROLE_NAMES[person.role]) }}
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
            :label="say({ en: `Sign-in link for ${person.name}`, id: `Tautan masuk untuk ${person.name}` })"
            @click="makeLink.run(person)"
          />
        </td>
        <td class="control">
          <IconButton
            :icon="Pencil"
            :label="say({ en: `Edit ${person.name}`, id: `Ubah ${person.name}` })"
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
