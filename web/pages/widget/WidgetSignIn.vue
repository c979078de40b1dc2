<script setup lang="ts">
import { NButton } from 'naive-ui';
import { onScopeDispose } from 'vue';
import DoorFrame from '../../components/DoorFrame.vue';
import SignedOut from '../../components/SignedOut.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { say } from '../../kit/voice.ts';

// A pop-up is a page of its own, so the cookie works here even where the frame's is blocked.
const person = useLoad(() => api.get('/api/me'));
addEventListener('focus', person.reload);
onScopeDispose(() => removeEventListener('focus', person.reload));

const handOver = useAction(async () => {
  const { token } = await api.post('/api/widget/token');
  // Addressed to Arsip's own origin: any other site that opens this page gets nothing.
  window.opener?.postMessage({ type: 'arsip:token', token }, location.origin);
  window.close();
});
</script>

<template>
  <DoorFrame v-if="person.data" :title="say({ en: 'Open the chat', id: 'Buka obrolan' })">
    <p class="muted">
      {{
        say({
          en: 'The chat on the other site will act as you for an hour. That site cannot read it.',
          id: 'Obrolan di situs lain itu akan bertindak sebagai Anda selama satu jam. Situs itu tidak dapat membacanya.',
        })
      }}
    </p>
    <NButton type="primary" size="large" :loading="handOver.busy" @click="handOver.run()">
      {{ say({ en: 'Continue as', id: 'Lanjutkan sebagai' }) }} {{ person.data.name }}
    </NButton>
  </DoorFrame>
  <SignedOut v-else-if="person.error" />
</template>
