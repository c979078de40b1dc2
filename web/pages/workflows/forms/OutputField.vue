<script setup lang="ts">
import { NInput } from 'naive-ui';
import FormField from '../../../components/FormField.vue';
import { say } from '../../../kit/voice.ts';

const name = defineModel<string>();
defineProps<{ fallback: string }>();
</script>

<template>
  <FormField :label="say({ en: 'Keep the answer as', id: 'Simpan jawabannya sebagai' })">
    <NInput v-model:value="name" :placeholder="fallback" />
  </FormField>
</template>
