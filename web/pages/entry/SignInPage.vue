<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { RouterLink } from 'vue-router';
import CenteredFrame from '../../components/CenteredFrame.vue';
import { api } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';
import { useLinkSignIn } from './link-sign-in.ts';

const signIn = useLinkSignIn((secret) => api.post('/api/sign-in', { body: { secret } }));
</script>

<template>
  <CenteredFrame :title="t('entry.signIn.title')">
    <p class="muted">
      {{ t('entry.signIn.intro') }}
    </p>
    <template v-if="signIn.error">
      <NAlert type="error" :show-icon="false">{{ signIn.error }}</NAlert>
      <RouterLink to="/">{{ t('entry.signIn.skip') }}</RouterLink>
    </template>
    <NButton type="primary" size="large" :loading="signIn.busy" @click="signIn.submit()">
      {{ t('entry.signIn.submit') }}
    </NButton>
  </CenteredFrame>
</template>
