<script setup lang="ts">
import { NInput } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { t } from '../../../kit/localizer.ts';

const name = defineModel<string>();
defineProps<{ fallback: string }>();
</script>

<template>
  <FormField :label="t('workflows.outputKey')">
    <NInput v-model:value="name" :placeholder="fallback" />
  </FormField>
</template>
