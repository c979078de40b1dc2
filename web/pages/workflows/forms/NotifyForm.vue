<script setup lang="ts">
import { NSelect } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { optionsFrom } from '../../../kit/choices.ts';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';
import AudienceFields from './AudienceFields.vue';
import TextField from './TextField.vue';

const TONES = {
  info: 'workflows.tone.info',
  success: 'workflows.tone.success',
  warning: 'workflows.tone.warning',
  danger: 'workflows.tone.error',
} as const;

const data = defineModel<NodeData>({ required: true });
</script>

<template>
  <AudienceFields v-model="data" :label="t('workflows.notify.to')" fallback="starter">
    <TextField v-model="data.title" :label="t('workflows.title')" />
    <TextField v-model="data.message" :label="t('workflows.message')" long />
    <FormField :label="t('workflows.tone.label')">
      <NSelect :value="data.type ?? 'info'" :options="optionsFrom(TONES)" @update:value="data.type = $event" />
    </FormField>
  </AudienceFields>
</template>
