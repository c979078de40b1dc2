<script setup lang="ts">
import { Upload } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { useTemplateRef } from 'vue';
import { takeFiles } from '../../kit/files.ts';
import { t } from '../../kit/localizer.ts';
import { sendFiles } from './uploading.ts';

const picker = useTemplateRef<HTMLInputElement>('picker');
</script>

<template>
  <NButton type="primary" @click="picker?.click()">
    <template #icon><Upload :size="16" aria-hidden="true" /></template>
    {{ t('documents.upload') }}
  </NButton>
  <input ref="picker" type="file" multiple hidden @change="sendFiles(takeFiles($event))">
</template>
