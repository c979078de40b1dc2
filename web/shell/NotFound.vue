<script setup lang="ts">
import { Compass } from 'lucide-vue-next';
import { RouterLink } from 'vue-router';
import EmptyState from '../components/EmptyState.vue';
import PageFrame from '../components/PageFrame.vue';
import { t } from '../kit/localizer.ts';
</script>

<template>
  <PageFrame :title="t('shell.notFound')">
    <EmptyState :icon="Compass" :title="t('shell.noSuchPage')">
      <RouterLink to="/">{{ t('shell.goToChat') }}</RouterLink>
    </EmptyState>
  </PageFrame>
</template>
