<script setup lang="ts">
import { NInputNumber } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import type { NodeData } from '../definition.ts';
import AudienceFields from './AudienceFields.vue';
import OutputField from './OutputField.vue';
import TextField from './TextField.vue';

const data = defineModel<NodeData>({ required: true });
</script>

<template>
  <AudienceFields v-model="data" :label="t('workflows.approval.ask')" fallback="manager">
    <TextField v-model="data.message" :label="t('workflows.message')" long />
    <FormField :label="t('workflows.approval.remindAfter')">
      <NInputNumber v-model:value="data.remindAfterHours" placeholder="24" :show-button="false" />
    </FormField>
    <FormField :label="t('workflows.approval.timeout')" :hint="t('workflows.approval.timeoutHint')">
      <NInputNumber v-model:value="data.timeoutHours" placeholder="168" :show-button="false" />
    </FormField>
  </AudienceFields>
  <OutputField v-model="data.outputKey" fallback="approval" />
</template>
