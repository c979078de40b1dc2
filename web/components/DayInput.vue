<script setup lang="ts">
import { NInput } from 'naive-ui';

/** `YYYY-MM-DD`, or empty. */
const value = defineModel<string>('value', { required: true });
</script>

<template>
  <!-- The browser's own date control, since it works by keyboard and brings up a phone's calendar. -->
  <NInput v-model:value="value" placeholder="" :input-props="{ type: 'date', min: '1900-01-01', max: '2999-12-31' }" />
</template>
