<script setup lang="ts">
import { NInputNumber } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { say } from '../../../kit/voice.ts';
import type { NodeData } from '../definition.ts';
import AudienceFields from './AudienceFields.vue';
import OutputField from './OutputField.vue';
import TextField from './TextField.vue';

const data = defineModel<NodeData>({ required: true });
</script>

<template>
  <AudienceFields v-model="data" :label="say({ en: 'Ask', id: 'Minta kepada' })" fallback="manager">
    <TextField v-model="data.message" :label="say({ en: 'Message', id: 'Pesan' })" long />
    <FormField :label="say({ en: 'Hours between reminders', id: 'Jam antar pengingat' })">
      <NInputNumber v-model:value="data.remindAfterHours" placeholder="24" :show-button="false" />
    </FormField>
    <FormField
      :label="say({ en: 'Hours until it lapses', id: 'Jam hingga kedaluwarsa' })"
      :hint="
        say({
          en: 'With no decision by then, it goes on as rejected.',
          id: 'Tanpa keputusan, alur berlanjut sebagai ditolak.',
        })
      "
    >
      <NInputNumber v-model:value="data.timeoutHours" placeholder="168" :show-button="false" />
    </FormField>
  </AudienceFields>
  <OutputField v-model="data.outputKey" fallback="approval" />
</template>
