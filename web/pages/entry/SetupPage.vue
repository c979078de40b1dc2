<script setup lang="ts">
import { NAlert, NButton, NInput } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import DoorFrame from '../../components/DoorFrame.vue';
import FormField from '../../components/FormField.vue';
import RegionFields from '../../components/RegionFields.vue';
import { api } from '../../kit/api.ts';
import { codePart, handleFrom } from '../../kit/handles.ts';
import { say } from '../../kit/voice.ts';
import { useEntrance } from './enter.ts';
import { guessCurrency } from './home-currency.ts';

const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
// Without extensions and variants, such as the `@posix` of some Linux desktops.
const locale = /^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2})?/.exec(navigator.language)?.[0] ?? 'en-US';
const admin = reactive({
  name: '',
  email: '',
  department: say({ en: 'Finance', id: 'Keuangan' }),
  locale,
  timeZone,
  currency: guessCurrency(locale, timeZone),
});

const typedHandle = ref<string | null>(null);
const handle = computed(() => typedHandle.value ?? handleFrom(admin.name));
const sampleCode = computed(
  () => `${codePart(handle.value) || '…'}-${codePart(admin.department) || '…'}-FIN02-SHELL-0001`,
);

const entrance = useEntrance((secret) => api.post('/api/setup', { body: { ...admin, handle: handle.value, secret } }));
</script>

<template>
  <DoorFrame :title="say({ en: 'Set up Arsip', id: 'Siapkan Arsip' })">
    <p class="muted">
      {{
        say({
          en: 'You will be the admin, and can invite others later.',
          id: 'Anda akan menjadi admin dan dapat mengundang yang lain nanti.',
        })
      }}
    </p>
    <form class="stack" @submit.prevent="entrance.enter()">
      <FormField :label="say({ en: 'Name', id: 'Nama' })">
        <NInput v-model:value="admin.name" placeholder="" :input-props="{ required: true, autocomplete: 'name' }" />
      </FormField>
      <FormField :label="say({ en: 'Email', id: 'Email' })">
        <NInput
          v-model:value="admin.email"
          placeholder=""
          :input-props="{ required: true, type: 'email', autocomplete: 'email' }"
        />
      </FormField>
      <div class="field-pair coded">
        <FormField :label="say({ en: 'Handle', id: 'Nama singkat' })">
          <NInput
            :value="handle"
            placeholder=""
            :maxlength="24"
            :input-props="{ required: true }"
            @update:value="typedHandle = $event"
          />
        </FormField>
        <FormField :label="say({ en: 'Department', id: 'Departemen' })">
          <NInput v-model:value="admin.department" placeholder="" :input-props="{ required: true }" />
        </FormField>
        <p class="muted sample">
          {{ say({ en: 'Your documents get codes like', id: 'Dokumen Anda mendapat kode seperti' }) }}
          <code>{{ sampleCode }}</code>
        </p>
      </div>
      <RegionFields
        v-model:locale="admin.locale"
        v-model:currency="admin.currency"
        v-model:time-zone="admin.timeZone"
      />
      <NAlert v-if="entrance.error" type="error" :show-icon="false">{{ entrance.error }}</NAlert>
      <NButton type="primary" size="large" attr-type="submit" :loading="entrance.busy">
        {{ say({ en: 'Start', id: 'Mulai' }) }}
      </NButton>
    </form>
  </DoorFrame>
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
