<script setup lang="ts">
import { CircleAlert } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { messageOf } from '../kit/api.ts';
import { t } from '../kit/localizer.ts';
import EmptyState from './EmptyState.vue';

defineProps<{ error: unknown }>();
defineEmits<{ retry: [] }>();
</script>

<template>
  <EmptyState role="alert" :icon="CircleAlert" :title="t('common.loadFailed')" :hint="messageOf(error)">
    <NButton @click="$emit('retry')">{{ t('common.tryAgain') }}</NButton>
  </EmptyState>
</template>
