<script setup lang="ts">
import { Smartphone } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import CopyField from '../../components/CopyField.vue';
import LoopbackNotice from '../../components/LoopbackNotice.vue';
import QrCode from '../../components/QrCode.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import type { ResultOf } from '../../kit/endpoints.ts';
import { t } from '../../kit/localizer.ts';

const link = ref<ResultOf<'post', '/api/me/link'>>();
const make = useAction(async () => {
  link.value = await api.post('/api/me/link');
});
</script>

<template>
  <SectionPanel :title="t('settings.device.title')" :hint="t('settings.device.hint')">
    <template #actions>
      <NButton :loading="make.busy" @click="make.run()">
        <template #icon><Smartphone :size="16" aria-hidden="true" /></template>
        {{ t('settings.device.make') }}
      </NButton>
    </template>
    <template v-if="link">
      <LoopbackNotice :url="link.signInUrl" />
      <QrCode v-if="link.qr" class="code" :src="link.qr" channel="Arsip" />
      <CopyField :label="t('settings.device.link')" :value="link.signInUrl" :hint="t('settings.device.keepPrivate')" />
    </template>
  </SectionPanel>
</template>

<style scoped>
.code {
  align-self: center;
}
</style>
