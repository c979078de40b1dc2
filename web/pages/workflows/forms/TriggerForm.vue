<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';
import { timeZoneOptions } from '../../../kit/regions.ts';
import type { NodeData } from '../definition.ts';
import { EVENT_NAMES, listOf, optionsFrom } from '../node-kinds.ts';
import WordsField from './WordsField.vue';

const data = defineModel<NodeData>({ required: true });
</script>

<template>
  <WordsField
    :model-value="data.inputs ?? []"
    :label="t('workflows.trigger.inputs')"
    :hint="t('workflows.trigger.inputsHint')"
    @update:model-value="data.inputs = $event"
  />
  <FormField :label="t('workflows.trigger.events')">
    <NSelect
      multiple
      filterable
      placeholder=""
      :value="listOf(data.on)"
      :options="optionsFrom(EVENT_NAMES)"
      @update:value="data.on = $event"
    />
  </FormField>
  <FormField :label="t('workflows.trigger.schedule')" :hint="t('workflows.trigger.scheduleHint')">
    <NInput v-model:value="data.cron" placeholder="" />
  </FormField>
  <FormField v-if="data.cron" :label="t('workflows.timeZone')" :hint="t('workflows.trigger.timeZoneHint')">
    <NSelect v-model:value="data.timeZone" filterable clearable placeholder="" :options="timeZoneOptions()" />
  </FormField>
</template>
