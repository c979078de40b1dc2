<script setup lang="ts">
import { t } from '../kit/localizer.ts';
import CenteredFrame from './CenteredFrame.vue';
import MailLinkForm from './MailLinkForm.vue';
import SsoButton from './SsoButton.vue';
</script>

<template>
  <CenteredFrame :title="t('common.signedOut.title')">
    <SsoButton />
    <MailLinkForm />
    <p class="muted">
      {{ t('common.signedOut.intro') }}
    </p>
    <ul>
      <li>{{ t('common.signedOut.askAdmin') }}</li>
      <li>
        {{ t('common.signedOut.inChat') }}
        <code>/login</code>
      </li>
      <li>{{ t('common.signedOut.onServer') }} <code>arsip user link EMAIL</code></li>
    </ul>
    <p class="muted">
      {{ t('common.signedOut.newInstall') }}
    </p>
  </CenteredFrame>
</template>

<style scoped>
ul {
  display: grid;
  gap: 8px;
  margin: 0;
  padding-left: 20px;
}

code {
  padding: 2px 6px;
  border-radius: 4px;
  background: var(--sunken);
  white-space: nowrap;
}
</style>
