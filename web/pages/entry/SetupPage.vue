<script setup lang="ts">
import { NAlert, NButton, NCheckbox, NInput } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import { codePart } from '../../../src/lib/text.ts';
import CenteredFrame from '../../components/CenteredFrame.vue';
import FormField from '../../components/FormField.vue';
import RegionFields from '../../components/RegionFields.vue';
import { api } from '../../kit/api.ts';
import { handleFrom } from '../../kit/handles.ts';
import { t } from '../../kit/localizer.ts';
import { guessCurrency } from './home-currency.ts';
import { useLinkSignIn } from './link-sign-in.ts';

const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
// Without extensions and variants, such as the `@posix` of some Linux desktops.
const locale = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2})?/.exec(navigator.language)?.[0] ?? 'en-US';
const admin = reactive({
  name: '',
  email: '',
  department: t('entry.setup.defaultDepartment'),
  locale,
  timeZone,
  currency: guessCurrency(locale, timeZone),
  downloadOcr: true,
});

const office = reactive({ name: '', taxId: '' });

const typedHandle = ref<string | null>(null);
const handle = computed(() => typedHandle.value ?? handleFrom(admin.name));
const sampleCode = computed(
  () => `${codePart(handle.value) || '…'}-${codePart(admin.department) || '…'}-FIN02-SHELL-0001`,
);

const signIn = useLinkSignIn((secret) =>
  api.post('/api/setup', { body: { ...admin, office, handle: handle.value, secret } }),
);
</script>

<template>
  <CenteredFrame :title="t('entry.setup.title')">
    <p class="muted">
      {{ t('entry.setup.intro') }}
    </p>
    <form class="stack" @submit.prevent="signIn.submit()">
      <FormField :label="t('common.name')">
        <NInput v-model:value="admin.name" placeholder="" :input-props="{ required: true, autocomplete: 'name' }" />
      </FormField>
      <FormField :label="t('entry.email')">
        <NInput
          v-model:value="admin.email"
          placeholder=""
          :input-props="{ required: true, type: 'email', autocomplete: 'email' }"
        />
      </FormField>
      <div class="field-pair coded">
        <FormField :label="t('entry.handle')">
          <NInput
            :value="handle"
            placeholder=""
            :maxlength="24"
            :input-props="{ required: true }"
            @update:value="typedHandle = $event"
          />
        </FormField>
        <FormField :label="t('common.department')">
          <NInput v-model:value="admin.department" placeholder="" :input-props="{ required: true }" />
        </FormField>
        <p class="muted sample">
          {{ t('entry.setup.sampleCode') }}
          <code>{{ sampleCode }}</code>
        </p>
      </div>
      <div class="field-pair coded">
        <FormField :label="t('office.name')">
          <NInput
            v-model:value="office.name"
            placeholder=""
            :maxlength="200"
            :input-props="{ autocomplete: 'organization' }"
          />
        </FormField>
        <FormField :label="t('office.taxId')">
          <NInput v-model:value="office.taxId" placeholder="" :maxlength="50" />
        </FormField>
        <p class="muted sample">{{ t('office.setupHint') }}</p>
      </div>
      <RegionFields
        v-model:locale="admin.locale"
        v-model:currency="admin.currency"
        v-model:time-zone="admin.timeZone"
      />
      <NCheckbox v-model:checked="admin.downloadOcr">{{ t('entry.setup.downloadOcr') }}</NCheckbox>
      <NAlert v-if="signIn.error" type="error" :show-icon="false">{{ signIn.error }}</NAlert>
      <NButton type="primary" size="large" attr-type="submit" :loading="signIn.busy">
        {{ t('entry.setup.start') }}
      </NButton>
    </form>
  </CenteredFrame>
</template>

<style scoped>
.coded {
  row-gap: 6px;
}

.sample {
  grid-column: 1 / -1;
  font-size: 12px;
}

code {
  display: inline-block;
  overflow-wrap: anywhere;
}
</style>
