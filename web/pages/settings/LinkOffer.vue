<script setup lang="ts">
import { NButton } from 'naive-ui';
import { RouterLink } from 'vue-router';
import type { LinkCode } from '../../../server/routes/channels.ts';
import CopyField from '../../components/CopyField.vue';
import QrCode from '../../components/QrCode.vue';
import { hasRole } from '../../kit/session.ts';
import { clock, say } from '../../kit/voice.ts';

defineProps<{ offer: LinkCode }>();
</script>

<template>
  <div v-if="offer.channels.some(({ url }) => url)" class="stack offer" role="status">
    <p>
      {{
        say({
          en: 'Scan a code with your phone or open its link, then send the prepared message.',
          id: 'Pindai kode dengan ponsel atau buka tautannya, lalu kirim pesan yang sudah disiapkan.',
        })
      }}
    </p>
    <div class="row codes">
      <template v-for="{ name, title, url, qr } in offer.channels" :key="name">
        <div v-if="url && qr" class="code">
          <QrCode :src="qr" :channel="title" />
          <NButton tag="a" type="primary" :href="url" target="_blank" rel="noreferrer">
            {{ say({ en: `Open ${title}`, id: `Buka ${title}` }) }}
          </NButton>
        </div>
      </template>
    </div>
    <CopyField
      :label="say({ en: 'Or send this to the bot', id: 'Atau kirim ini ke bot' })"
      :value="`/start ${offer.code}`"
      :hint="
        say({
          en: `It works once, until ${clock(offer.expiresAt)}. Whoever sends it acts as you.`,
          id: `Berlaku sekali, sampai ${clock(offer.expiresAt)}. Siapa pun yang mengirimnya bertindak sebagai Anda.`,
        })
      "
    />
  </div>
  <p v-else class="notice" role="status">
    {{ say({ en: 'No bot is connected yet.', id: 'Belum ada bot yang tersambung.' }) }}
    <RouterLink v-if="hasRole('admin')" to="/admin/channels">{{
      say({ en: 'Set one up', id: 'Siapkan bot' })
    }}</RouterLink>
    <template v-else>{{ say({ en: 'Ask an admin to set one up.', id: 'Minta admin menyiapkannya.' }) }}</template>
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
