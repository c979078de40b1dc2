<script setup lang="ts">
import { Search } from 'lucide-vue-next';
import { NInput } from 'naive-ui';
import FormField from './FormField.vue';

defineProps<{ label: string }>();
const typed = defineModel<string>({ required: true });
</script>

<template>
  <FormField hide-label :label>
    <NInput v-model:value="typed" clearable :placeholder="label">
      <template #prefix><Search class="muted" :size="16" aria-hidden="true" /></template>
    </NInput>
  </FormField>
</template>
