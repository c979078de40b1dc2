<script setup lang="ts">
import { NInput, NSelect } from 'naive-ui';
import { computed, ref } from 'vue';
import FormField from '../../../components/FormField.vue';
import { optionsFrom } from '../../../kit/choices.ts';
import { t } from '../../../kit/localizer.ts';
import { cronOf, type Repeat, type Schedule, scheduleOf, USUAL_SCHEDULE, weekdayName } from '../schedule.ts';

/** Every month has these days. */
const DAYS = Array.from({ length: 28 }, (_, before) => String(before + 1));

const REPEAT_LABELS = {
  never: 'workflows.repeat.never',
  hourly: 'workflows.repeat.hourly',
  daily: 'workflows.repeat.daily',
  weekdays: 'workflows.repeat.weekdays',
  weekly: 'workflows.repeat.weekly',
  monthly: 'workflows.repeat.monthly',
  custom: 'workflows.repeat.custom',
} as const;

const cron = defineModel<string>();
const schedule = computed(() => scheduleOf(cron.value ?? ''));
const isCustom = ref(Boolean(cron.value) && !schedule.value);

const weekdays = computed(() => [1, 2, 3, 4, 5, 6, 0].map((value) => ({ value, label: weekdayName(value) })));
const days = computed(() => [
  ...DAYS.map((value) => ({ value, label: value })),
  { value: 'L', label: t('workflows.schedule.lastDay') },
]);

function change(parts: Partial<Schedule>): void {
  cron.value = cronOf({ ...(schedule.value ?? USUAL_SCHEDULE), ...parts });
}

function repeatAs(repeat: Repeat | 'never' | 'custom'): void {
  isCustom.value = repeat === 'custom';
  if (repeat === 'never') cron.value = undefined;
  else if (repeat !== 'custom') change({ repeat });
}
</script>

<template>
  <FormField :label="t('workflows.trigger.schedule')">
    <NSelect
      :value="isCustom ? 'custom' : (schedule?.repeat ?? 'never')"
      :options="optionsFrom(REPEAT_LABELS)"
      @update:value="repeatAs"
    />
  </FormField>
  <FormField v-if="isCustom" label="Cron" :hint="t('workflows.trigger.scheduleHint')">
    <NInput v-model:value="cron" placeholder="" />
  </FormField>
  <template v-else-if="schedule && schedule.repeat !== 'hourly'">
    <FormField v-if="schedule.repeat === 'weekly'" :label="t('workflows.schedule.day')">
      <NSelect :value="schedule.weekday" :options="weekdays" @update:value="change({ weekday: $event })" />
    </FormField>
    <FormField v-if="schedule.repeat === 'monthly'" :label="t('workflows.schedule.day')">
      <NSelect :value="schedule.day" :options="days" @update:value="change({ day: $event })" />
    </FormField>
    <FormField :label="t('workflows.schedule.time')">
      <NInput
        :default-value="schedule.time"
        placeholder=""
        :input-props="{ type: 'time' }"
        @update:value="$event && change({ time: $event })"
      />
    </FormField>
  </template>
</template>
