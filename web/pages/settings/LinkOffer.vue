<script setup lang="ts">
import { NButton } from 'naive-ui';
import { RouterLink } from 'vue-router';
import type { LinkCode } from '../../../server/routes/channels.ts';
import CopyField from '../../components/CopyField.vue';
import QrCode from '../../components/QrCode.vue';
import { clock } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';

defineProps<{ offer: LinkCode }>();
</script>

<template>
  <div v-if="offer.channels.some(({ url }) => url)" class="stack offer" role="status">
    <p>
      {{ t('settings.link.scan') }}
    </p>
    <div class="row codes">
      <template v-for="{ name, title, url, qr } in offer.channels" :key="name">
        <div v-if="url && qr" class="code">
          <QrCode :src="qr" :channel="title" />
          <NButton tag="a" type="primary" :href="url" target="_blank" rel="noreferrer">
            {{ t('settings.link.open', { title }) }}
          </NButton>
        </div>
      </template>
    </div>
    <CopyField
      :label="t('settings.link.orSend')"
      :value="`/start ${offer.code}`"
      :hint="t('settings.link.expiry', { time: clock(offer.expiresAt) })"
    />
  </div>
  <p v-else class="notice" role="status">
    {{ t('settings.link.noBot') }}
    <RouterLink v-if="hasRole('admin')" to="/admin/channels">{{ t('settings.link.setUpBot') }}</RouterLink>
    <template v-else>{{ t('settings.link.askAdmin') }}</template>
  </p>
</template>

<style scoped>
.offer {
  padding: 16px;
  border-radius: 8px;
  background: var(--page);
}

.codes {
  justify-content: center;
  gap: 24px 48px;
}

.code {
  display: grid;
  gap: 8px;
}
</style>
