<script setup lang="ts">
import { NButton, NInput, NSelect, useMessage } from 'naive-ui';
import { computed, reactive } from 'vue';
import type { Person } from '../../../src/people/person.ts';
import FormField from '../../components/FormField.vue';
import RegionFields from '../../components/RegionFields.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { changedFields } from '../../kit/drafts.ts';
import { ROLE_NAMES } from '../../kit/roles.ts';
import { me } from '../../kit/session.ts';
import { themeChoice } from '../../kit/theme.ts';
import { say } from '../../kit/voice.ts';

const props = defineProps<{ person: Person }>();
const toast = useMessage();

const { name, locale, currency, timeZone } = props.person;
const draft = reactive({ name, locale, currency, timeZone });
const changes = computed(() => changedFields(draft, props.person));
const themes = computed(() => [
  { value: 'auto', label: say({ en: 'Follow the device', id: 'Ikuti perangkat' }) },
  { value: 'light', label: say({ en: 'Light', id: 'Terang' }) },
  { value: 'dark', label: say({ en: 'Dark', id: 'Gelap' }) },
]);

const save = useAction(async () => {
  me.value = await api.patch('/api/me', { body: changes.value });
  toast.success(say({ en: 'Saved', id: 'Tersimpan' }));
});
</script>

<template>
  <SectionPanel
    :title="say({ en: 'Profile', id: 'Profil' })"
    :hint="[person.email, person.handle, say(ROLE_NAMES[person.role])].join(' · ')"
  >
    <form class="stack" @submit.prevent="save.run()">
      <div class="field-pair">
        <FormField :label="say({ en: 'Name', id: 'Nama' })">
          <NInput v-model:value="draft.name" placeholder="" :maxlength="120" :input-props="{ required: true }" />
        </FormField>
        <FormField :label="say({ en: 'Theme in this browser', id: 'Tema di peramban ini' })">
          <NSelect v-model:value="themeChoice" :options="themes" />
        </FormField>
      </div>
      <RegionFields
        v-model:locale="draft.locale"
        v-model:currency="draft.currency"
        v-model:time-zone="draft.timeZone"
      />
      <div class="row">
        <p class="muted grow note">
          {{
            say({
              en: 'These decide how Arsip reads your amounts and dates, and when your day begins.',
              id: 'Ini menentukan cara Arsip membaca jumlah dan tanggal Anda, dan kapan hari Anda dimulai.',
            })
          }}
        </p>
        <NButton type="primary" attr-type="submit" :loading="save.busy">{{
          say({ en: 'Save', id: 'Simpan' })
        }}</NButton>
      </div>
    </form>
  </SectionPanel>
</template>

<style scoped>
.note {
  font-size: 12px;
}
</style>
