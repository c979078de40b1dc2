<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { api } from '../kit/api.ts';
import { useLoad } from '../kit/load.ts';
import { t } from '../kit/localizer.ts';

const fault = new URLSearchParams(location.search).get('fault') ?? undefined;
const sso = useLoad(() => api.get('/api/sso', { query: { fault } }));
</script>

<template>
  <template v-if="sso.data?.isOn">
    <NAlert v-if="sso.data.fault" type="error" :show-icon="false">{{ sso.data.fault }}</NAlert>
    <NButton type="primary" size="large" tag="a" href="/api/sso/start">{{ t('common.signedOut.sso') }}</NButton>
  </template>
</template>
