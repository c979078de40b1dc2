<script setup lang="ts">
import { NSelect } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { say } from '../../../kit/voice.ts';
import type { NodeData } from '../definition.ts';
import { optionsFrom } from '../node-kinds.ts';
import AudienceFields from './AudienceFields.vue';
import TextField from './TextField.vue';

const TONES = {
  info: { en: 'News', id: 'Informasi' },
  success: { en: 'Success', id: 'Berhasil' },
  warning: { en: 'Warning', id: 'Peringatan' },
  danger: { en: 'Trouble', id: 'Masalah' },
};

const data = defineModel<NodeData>({ required: true });
</script>

<template>
  <AudienceFields v-model="data" :label="say({ en: 'Tell', id: 'Kepada' })" fallback="starter">
    <TextField v-model="data.title" :label="say({ en: 'Title', id: 'Judul' })" />
    <TextField v-model="data.message" :label="say({ en: 'Message', id: 'Pesan' })" long />
    <FormField :label="say({ en: 'Tone', id: 'Nada' })">
      <NSelect :value="data.type ?? 'info'" :options="optionsFrom(TONES)" @update:value="data.type = $event" />
    </FormField>
  </AudienceFields>
</template>
