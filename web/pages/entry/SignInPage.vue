<script setup lang="ts">
import { NAlert, NButton } from 'naive-ui';
import { RouterLink } from 'vue-router';
import DoorFrame from '../../components/DoorFrame.vue';
import { api } from '../../kit/api.ts';
import { say } from '../../kit/voice.ts';
import { useEntrance } from './enter.ts';

const entrance = useEntrance((secret) => api.post('/api/sign-in', { body: { secret } }));
</script>

<template>
  <DoorFrame :title="say({ en: 'Welcome to Arsip', id: 'Selamat datang di Arsip' })">
    <p class="muted">
      {{
        say({
          en: 'This link works once. It signs you in on this browser.',
          id: 'Tautan ini hanya berlaku sekali, untuk masuk di peramban ini.',
        })
      }}
    </p>
    <template v-if="entrance.error">
      <NAlert type="error" :show-icon="false">{{ entrance.error }}</NAlert>
      <RouterLink to="/">{{ say({ en: 'Go on without this link', id: 'Lanjutkan tanpa tautan ini' }) }}</RouterLink>
    </template>
    <NButton type="primary" size="large" :loading="entrance.busy" @click="entrance.enter()">
      {{ say({ en: 'Sign in', id: 'Masuk' }) }}
    </NButton>
  </DoorFrame>
</template>
