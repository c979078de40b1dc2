<script setup lang="ts">
import { NSelect } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { optionsFrom } from '../../../kit/choices.ts';
import { t } from '../../../kit/localizer.ts';
import { timeZoneOptions } from '../../../kit/regions.ts';
import type { NodeData } from '../definition.ts';
import { EVENT_NAMES, listOf } from '../node-kinds.ts';
import ScheduleField from './ScheduleField.vue';
import WordsField from './WordsField.vue';

const data = defineModel<NodeData>({ required: true });
</script>

<template>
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
  <ScheduleField v-model="data.cron" />
  <FormField v-if="data.cron" :label="t('workflows.timeZone')" :hint="t('workflows.trigger.timeZoneHint')">
    <NSelect v-model:value="data.timeZone" filterable clearable placeholder="" :options="timeZoneOptions()" />
  </FormField>
  <WordsField
    :model-value="data.inputs ?? []"
    :label="t('workflows.trigger.inputs')"
    :hint="t('workflows.trigger.inputsHint')"
    @update:model-value="data.inputs = $event"
  />
</template>
