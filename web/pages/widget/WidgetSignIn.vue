<script setup lang="ts">
import { NButton } from 'naive-ui';
import { onScopeDispose } from 'vue';
import CenteredFrame from '../../components/CenteredFrame.vue';
import SignedOut from '../../components/SignedOut.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';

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
  <CenteredFrame v-if="person.data" :title="t('widget.openChat')">
    <p class="muted">
      {{ t('widget.consent') }}
    </p>
    <NButton type="primary" size="large" :loading="handOver.busy" @click="handOver.run()">
      {{ t('widget.continueAs') }} {{ person.data.name }}
    </NButton>
  </CenteredFrame>
  <SignedOut v-else-if="person.error" />
</template>
