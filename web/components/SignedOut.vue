<script setup lang="ts">
import { say } from '../kit/voice.ts';
import DoorFrame from './DoorFrame.vue';
</script>

<template>
  <DoorFrame :title="say({ en: 'Sign in with a link', id: 'Masuk dengan tautan' })">
    <p class="muted">
      {{
        say({
          en: 'Arsip has no passwords. To get a link:',
          id: 'Arsip tidak memakai kata sandi. Untuk mendapat tautan:',
        })
      }}
    </p>
    <ul>
      <li>{{ say({ en: 'Ask an admin for one.', id: 'Minta kepada admin.' }) }}</li>
      <li>
        {{ say({ en: 'In a linked chat, send the bot', id: 'Di obrolan yang tertaut, kirimi bot' }) }}
        <code>/login</code>
      </li>
      <li>{{ say({ en: 'On the server, run', id: 'Di server, jalankan' }) }} <code>arsip user link EMAIL</code></li>
    </ul>
    <p class="muted">
      {{
        say({
          en: 'On a new install, open the set-up link that the server printed when it started.',
          id: 'Pada pemasangan baru, buka tautan penyiapan yang dicetak server saat dimulai.',
        })
      }}
    </p>
  </DoorFrame>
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
