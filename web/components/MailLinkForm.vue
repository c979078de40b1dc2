<script setup lang="ts">
import { NButton, NInput } from 'naive-ui';
import { ref } from 'vue';
import { api, messageOf } from '../kit/api.ts';
import { useLoad } from '../kit/load.ts';
import { t } from '../kit/localizer.ts';
import FormField from './FormField.vue';

const mail = useLoad(() => api.get('/api/mail'));
const email = ref('');
const askedFor = ref('');
const error = ref('');

async function ask(): Promise<void> {
  askedFor.value = '';
  error.value = '';
  try {
    await api.post('/api/sign-in/mail', { body: { email: email.value } });
    askedFor.value = email.value;
  } catch (failure) {
    error.value = messageOf(failure);
  }
}
</script>

<template>
  <form v-if="mail.data?.sends" class="stack" @submit.prevent="ask">
    <FormField :label="t('common.signedOut.email')" :error>
      <NInput
        v-model:value="email"
        placeholder=""
        :input-props="{ type: 'email', autocomplete: 'email', required: true }"
      />
    </FormField>
    <NButton type="primary" secondary size="large" attr-type="submit">{{ t('common.signedOut.sendLink') }}</NButton>
    <p v-if="askedFor" role="status">{{ t('common.signedOut.sent', { email: askedFor }) }}</p>
  </form>
</template>
