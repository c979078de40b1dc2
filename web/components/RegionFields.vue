<script setup lang="ts">
import { NSelect } from 'naive-ui';
import { t } from '../kit/localizer.ts';
import { currencyOptions, localeOptions, timeZoneOptions } from '../kit/regions.ts';
import FormField from './FormField.vue';

const locale = defineModel<string>('locale', { required: true });
const currency = defineModel<string>('currency', { required: true });
const timeZone = defineModel<string>('timeZone', { required: true });
</script>

<template>
  <FormField :label="t('controls.locale')">
    <NSelect v-model:value="locale" filterable :options="localeOptions(locale)" />
  </FormField>
  <div class="field-pair">
    <FormField :label="t('fields.currency')">
      <NSelect v-model:value="currency" filterable :options="currencyOptions()" :consistent-menu-width="false" />
    </FormField>
    <FormField :label="t('controls.timeZone')">
      <NSelect v-model:value="timeZone" filterable :options="timeZoneOptions()" />
    </FormField>
  </div>
</template>
