<script setup lang="ts">
import { NInput } from 'naive-ui';
import { computed } from 'vue';
import { t } from '../kit/localizer.ts';
import FormField from './FormField.vue';

/** `understood` is the number that the typed text will be saved as. */
const props = defineProps<{ label: string; understood: string; hint?: string }>();
const typed = defineModel<string>({ required: true });
// A rate may have three decimals, so "150.000" cannot be refused as an amount is.
const warning = computed(() =>
  /^[1-9]\d{0,2}\.\d{3}$/.test(props.understood)
    ? t('controls.threeDecimals', { whole: props.understood.replace('.', '') })
    : undefined,
);
</script>

<template>
  <FormField :label :hint :warning>
    <NInput v-model:value="typed" placeholder="" :input-props="{ inputmode: 'decimal', required: true }" />
  </FormField>
</template>
