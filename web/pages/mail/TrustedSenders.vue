<script setup lang="ts">
import { ShieldCheck } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import ItemRow from '../../components/ItemRow.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';

const senders = useLoad(async () => (await api.get('/api/mail/senders')).senders, { live: ['mail'] });
const distrust = useAction(async (id: string) => {
  await api.delete('/api/mail/senders/:id', { params: { id } });
  await senders.reload();
});
</script>

<template>
  <SectionPanel v-if="senders.data?.length" :title="t('mail.senders.title')" :hint="t('mail.senders.hint')">
    <ul class="bare-list">
      <ItemRow
        v-for="{ id, address, ownerName } in senders.data"
        :key="id"
        :icon="ShieldCheck"
        :title="address"
        :detail="t('mail.senders.owner', { name: ownerName })"
      >
        <NButton :disabled="distrust.busy" @click="distrust.run(id)">{{ t('mail.senders.remove') }}</NButton>
      </ItemRow>
    </ul>
  </SectionPanel>
</template>
