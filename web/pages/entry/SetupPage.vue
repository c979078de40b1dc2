<script setup lang="ts">
import { NAlert, NButton, NInput, NSelect } from 'naive-ui';
import { computed, reactive, ref } from 'vue';
import DoorFrame from '../../components/DoorFrame.vue';
import FormField from '../../components/FormField.vue';
import { currencyOptions, localeOptions, timeZoneOptions } from '../../kit/regions.ts';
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

const codePart = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[^a-z0-9]/gi, '')
    .toUpperCase();
const typedHandle = ref<string | null>(null);
const handle = computed(() => typedHandle.value ?? codePart(admin.name.trim().split(' ')[0] ?? '').slice(0, 24));
const sampleCode = computed(
  () => `${codePart(handle.value) || '…'}-${codePart(admin.department) || '…'}-FIN02-SHELL-0001`,
);

const entrance = useEntrance('/api/setup');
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
    <form class="stack" @submit.prevent="entrance.enter({ ...admin, handle })">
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
      <div class="pair">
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
      <FormField :label="say({ en: 'Language and region', id: 'Bahasa dan wilayah' })">
        <NSelect v-model:value="admin.locale" filterable :options="localeOptions(locale)" />
      </FormField>
      <div class="pair">
        <FormField :label="say({ en: 'Currency', id: 'Mata uang' })">
          <NSelect
            v-model:value="admin.currency"
            filterable
            :options="currencyOptions()"
            :consistent-menu-width="false"
          />
        </FormField>
        <FormField :label="say({ en: 'Time zone', id: 'Zona waktu' })">
          <NSelect v-model:value="admin.timeZone" filterable :options="timeZoneOptions()" />
        </FormField>
      </div>
      <NAlert v-if="entrance.error" type="error" :show-icon="false">{{ entrance.error }}</NAlert>
      <NButton type="primary" size="large" attr-type="submit" :loading="entrance.busy">
        {{ say({ en: 'Start', id: 'Mulai' }) }}
      </NButton>
    </form>
  </DoorFrame>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px 12px;
}

.sample {
  grid-column: span 2;
  font-size: 12px;
}

code {
  display: inline-block;
  overflow-wrap: anywhere;
}
</style>
