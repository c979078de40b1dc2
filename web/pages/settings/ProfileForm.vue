<script setup lang="ts">
import { NButton, NInput, NSelect, useMessage } from 'naive-ui';
import { computed, reactive } from 'vue';
import type { Person } from '../../../src/people/person.ts';
import FormField from '../../components/FormField.vue';
import RegionFields from '../../components/RegionFields.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { paidWithOptions } from '../../kit/documents.ts';
import { changedFields } from '../../kit/drafts.ts';
import { setMe, t } from '../../kit/localizer.ts';
import { ROLE_NAMES } from '../../kit/roles.ts';
import { themeChoice } from '../../kit/theme.ts';

type Profile = Pick<Person, 'name' | 'locale' | 'currency' | 'timeZone' | 'paidWith'>;

const props = defineProps<{ person: Person }>();
const toast = useMessage();

const { name, locale, currency, timeZone, paidWith } = props.person;
const draft = reactive<Profile>({ name, locale, currency, timeZone, paidWith });
const changes = computed(() => changedFields<Profile>(draft, props.person));
const themes = computed(() => [
  { value: 'auto', label: t('settings.theme.device') },
  { value: 'light', label: t('settings.theme.light') },
  { value: 'dark', label: t('settings.theme.dark') },
]);

const save = useAction(async () => {
  await setMe(await api.patch('/api/me', { body: changes.value }));
  toast.success(t('common.saved'));
});
</script>

<template>
  <SectionPanel
    :title="t('settings.profile')"
    :hint="[person.email, person.handle, t(ROLE_NAMES[person.role])].join(' · ')"
  >
    <form class="stack" @submit.prevent="save.run()">
      <div class="field-pair">
        <FormField :label="t('common.name')">
          <NInput v-model:value="draft.name" placeholder="" :maxlength="120" :input-props="{ required: true }" />
        </FormField>
        <FormField :label="t('settings.theme.label')">
          <NSelect v-model:value="themeChoice" :options="themes" />
        </FormField>
      </div>
      <FormField :label="t('fields.paidWith.usual')">
        <NSelect v-model:value="draft.paidWith" clearable placeholder="" :options="paidWithOptions()" />
      </FormField>
      <RegionFields
        v-model:locale="draft.locale"
        v-model:currency="draft.currency"
        v-model:time-zone="draft.timeZone"
      />
      <div class="row">
        <p class="muted grow note">
          {{ t('settings.regionHint') }}
        </p>
        <NButton type="primary" attr-type="submit" :loading="save.busy">{{ t('common.save') }}</NButton>
      </div>
    </form>
  </SectionPanel>
</template>

<style scoped>
.note {
  font-size: 12px;
}
</style>
