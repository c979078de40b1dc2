<script setup lang="ts">
import { Upload } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { useTemplateRef } from 'vue';
import { takeFiles } from '../kit/files.ts';

defineProps<{ label: string; accept?: string; multiple?: boolean; primary?: boolean; busy?: boolean }>();
defineEmits<{ choose: [files: File[]] }>();
const picker = useTemplateRef('picker');
</script>

<template>
  <NButton :type="primary ? 'primary' : 'default'" :loading="busy" @click="picker?.click()">
    <template #icon><Upload :size="16" aria-hidden="true" /></template>
    {{ label }}
  </NButton>
  <input ref="picker" type="file" :accept :multiple hidden @change="$emit('choose', takeFiles($event))">
</template>
