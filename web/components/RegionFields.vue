<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { currencyOptions, localeOptions, timeZoneOptions } from '../kit/regions.ts';
import { say } from '../kit/voice.ts';
import FormField from './FormField.vue';

const locale = defineModel<string>('locale', { required: true });
const currency = defineModel<string>('currency', { required: true });
const timeZone = defineModel<string>('timeZone', { required: true });
</script>

<template>
  <FormField :label="say({ en: 'Language and region', id: 'Bahasa dan wilayah' })">
    <NSelect v-model:value="locale" filterable :options="localeOptions(locale)" />
  </FormField>
  <div class="field-pair">
    <FormField :label="say({ en: 'Currency', id: 'Mata uang' })">
      <NSelect v-model:value="currency" filterable :options="currencyOptions()" :consistent-menu-width="false" />
    </FormField>
    <FormField :label="say({ en: 'Time zone', id: 'Zona waktu' })">
      <NSelect v-model:value="timeZone" filterable :options="timeZoneOptions()" />
    </FormField>
  </div>
</template>
