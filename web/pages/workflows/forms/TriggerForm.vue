<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { timeZoneOptions } from '../../../kit/regions.ts';
import { say } from '../../../kit/voice.ts';
import type { NodeData } from '../definition.ts';
import { EVENT_NAMES, listOf, optionsFrom } from '../node-kinds.ts';
import WordsField from './WordsField.vue';

const data = defineModel<NodeData>({ required: true });
</script>

<template>
  <WordsField
    :model-value="data.inputs ?? []"
    :label="say({ en: 'Inputs', id: 'Masukan' })"
    :hint="say({ en: 'What whoever starts it must give.', id: 'Yang harus diisi oleh orang yang menjalankannya.' })"
    @update:model-value="data.inputs = $event"
  />
  <FormField :label="say({ en: 'Also start when', id: 'Mulai juga saat' })">
    <NSelect
      multiple
      filterable
      placeholder=""
      :value="listOf(data.on)"
      :options="optionsFrom(EVENT_NAMES)"
      @update:value="data.on = $event"
    />
  </FormField>
  <FormField
    :label="say({ en: 'Schedule', id: 'Jadwal' })"
    :hint="
      say({ en: 'As cron: “0 8 * * MON” is Mondays at 8.', id: 'Format cron: “0 8 * * MON” berarti Senin pukul 8.' })
    "
  >
    <NInput v-model:value="data.cron" placeholder="" />
  </FormField>
  <FormField
    v-if="data.cron"
    :label="say({ en: 'Time zone', id: 'Zona waktu' })"
    :hint="say({ en: 'Yours, if left empty.', id: 'Zona Anda, jika dikosongkan.' })"
  >
    <NSelect v-model:value="data.timeZone" filterable clearable placeholder="" :options="timeZoneOptions()" />
  </FormField>
</template>
