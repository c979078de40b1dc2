<script setup lang="ts">
import { NButton, NInput } from 'naive-ui';
import { computed, ref } from 'vue';
import type { ChannelView } from '../../../server/routes/channels.ts';
import ChannelTag from '../../components/ChannelTag.vue';
import FormField from '../../components/FormField.vue';
import QrCode from '../../components/QrCode.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { instant } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';

const props = defineProps<{ channel: ChannelView }>();
const phone = ref('');
const canPair = computed(() => props.channel.pairsByPhone && props.channel.state !== 'connected');
const problems = computed(() => props.channel.problems.filter(({ detail }) => detail !== props.channel.detail));

const connect = useAction(() =>
  api.post('/api/admin/channels/:name/connect', {
    params: { name: props.channel.name },
    body: { phone: (canPair.value && phone.value) || undefined },
  }),
);
const buttonLabel = computed(() => {
  if (canPair.value && phone.value) return t('admin.channels.getPairingCode');
  return t('admin.channels.reconnect');
});
</script>

<template>
  <SectionPanel :title="channel.title" :hint="channel.account ?? ''">
    <template #actions><ChannelTag :state="channel.state" /></template>
    <p class="detail" role="status">
      <template v-for="(part, place) in channel.detail.split('`')" :key="place">
        <code v-if="place % 2">{{ part }}</code>
        <template v-else>{{ part }}</template>
      </template>
    </p>
    <QrCode v-if="channel.qr" :src="channel.qr" :channel="channel.title" />
    <p v-if="channel.pairingCode" class="mono pairing">{{ channel.pairingCode }}</p>
    <p v-if="channel.waitingReplies" class="muted">
      {{ t('admin.channels.waiting', { count: channel.waitingReplies }) }}
    </p>
    <div v-if="problems.length" class="problems">
      <h3>{{ t('admin.channels.problems') }}</h3>
      <ul class="bare-list">
        <li v-for="{ detail, at } in problems" :key="detail" class="detail">
          <time class="muted" :datetime="at">{{ instant(at) }}</time>
          <p>{{ detail }}</p>
        </li>
      </ul>
    </div>
    <form v-if="channel.state !== 'off'" class="row" @submit.prevent="connect.run()">
      <FormField v-if="canPair" class="phone" :label="t('admin.channels.phone')">
        <NInput v-model:value="phone" placeholder="+62 812 0000 0000" :input-props="{ type: 'tel' }" />
      </FormField>
      <NButton attr-type="submit" :loading="connect.busy">{{ buttonLabel }}</NButton>
    </form>
  </SectionPanel>
</template>

<style scoped>
.detail {
  max-width: 80ch;
  overflow-wrap: anywhere;
}

.problems {
  padding: 12px 16px;
  border-radius: 8px;
  background: var(--sunken);
}

.problems li {
  margin-top: 8px;
}

.pairing {
  align-self: flex-start;
  padding: 8px 16px;
  border-radius: 8px;
  background: var(--sunken);
  font-size: 26px;
  letter-spacing: 0.15em;
}

form {
  align-items: flex-end;
}

.phone {
  flex: 0 1 320px;
}
</style>
