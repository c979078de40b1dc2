<script setup lang="ts">
import { Link, Smartphone } from 'lucide-vue-next';
import { NButton, useMessage } from 'naive-ui';
import { shallowRef, watch } from 'vue';
import type { LinkCode, LinkedChat } from '../../../server/routes/channels.ts';
import ItemRow from '../../components/ItemRow.vue';
import LoadState from '../../components/LoadState.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { followChannels } from '../../kit/channels.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { dayOfInstant } from '../../kit/format.ts';
import type { Load } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';
import LinkOffer from './LinkOffer.vue';

const props = defineProps<{ chats: Load<LinkedChat[]> }>();
const [toast, confirm] = [useMessage(), useConfirm()];
const offer = shallowRef<LinkCode | null>(null);

followChannels(props.chats);
watch(
  () => props.chats.data,
  (chats, before) => {
    const isNew = ({ linkedAt }: LinkedChat): boolean => !before?.some((known) => known.linkedAt === linkedAt);
    if (!offer.value || !chats?.some(isNew)) return;
    offer.value = null;
    toast.success(t('settings.chats.linked'));
  },
);

const askForCode = useAction(async () => {
  offer.value = await api.post('/api/me/link-code');
});

const unlink = useAction(async ({ id, title }: LinkedChat) => {
  const agreed = await confirm({
    title: t('settings.chats.unlink.title', { channel: title }),
    text: t('settings.chats.unlink.text'),
    yes: t('settings.chats.unlink.yes'),
  });
  if (!agreed) return;
  await api.delete('/api/me/chats/:id', { params: { id } });
  await props.chats.reload();
});
</script>

<template>
  <SectionPanel :title="t('settings.chats.title')" :hint="t('settings.chats.hint')">
    <template #actions>
      <NButton :loading="askForCode.busy" :disabled="!chats.data" @click="askForCode.run()">
        <template #icon><Link :size="16" aria-hidden="true" /></template>
        {{ t(offer ? 'settings.chats.newCode' : 'settings.chats.link') }}
      </NButton>
    </template>
    <LinkOffer v-if="offer" :offer />
    <LoadState v-slot="{ data }" :load="chats">
      <ul v-if="data.length" class="bare-list">
        <ItemRow
          v-for="chat in data"
          :key="chat.id"
          :icon="Smartphone"
          :title="chat.title"
          :detail="[chat.name, dayOfInstant(chat.linkedAt)].filter(Boolean).join(' · ')"
        >
          <NButton size="small" @click="unlink.run(chat)">{{ t('settings.chats.unlink.yes') }}</NButton>
        </ItemRow>
      </ul>
      <p v-else-if="!offer" class="muted">
        {{ t('settings.chats.empty') }}
      </p>
    </LoadState>
  </SectionPanel>
</template>
