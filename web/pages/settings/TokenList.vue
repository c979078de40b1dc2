<script setup lang="ts">
import { KeyRound, Plus } from 'lucide-vue-next';
import { NButton, NInput } from 'naive-ui';
import { ref } from 'vue';
import type { TokenView } from '../../../server/routes/me.ts';
import CopyField from '../../components/CopyField.vue';
import FormField from '../../components/FormField.vue';
import ItemRow from '../../components/ItemRow.vue';
import LoadState from '../../components/LoadState.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { useLoad } from '../../kit/load.ts';
import { instant, say } from '../../kit/voice.ts';

const confirm = useConfirm();
const tokens = useLoad(() => api.get('/api/me/tokens'));
const label = ref('');
const made = ref<{ id: string; token: string } | null>(null);
const nameOf = (token: TokenView): string => token.label || say({ en: 'Unnamed token', id: 'Token tanpa nama' });

const make = useAction(async () => {
  made.value = await api.post('/api/me/tokens', { body: { label: label.value.trim() } });
  label.value = '';
  await tokens.reload();
});

const revoke = useAction(async (token: TokenView) => {
  const agreed = await confirm({
    title: { en: `Revoke ${nameOf(token)}?`, id: `Cabut ${nameOf(token)}?` },
    text: { en: 'Whatever uses it stops working at once.', id: 'Apa pun yang memakainya langsung berhenti bekerja.' },
    yes: { en: 'Revoke', id: 'Cabut' },
  });
  if (!agreed) return;
  await api.delete('/api/me/tokens/:id', { params: { id: token.id } });
  if (made.value?.id === token.id) made.value = null;
  await tokens.reload();
});
</script>

<template>
  <SectionPanel
    :title="say({ en: 'API tokens', id: 'Token API' })"
    :hint="
      say({
        en: 'A token lets a program or an MCP client act with your rights.',
        id: 'Token memungkinkan program atau klien MCP bertindak dengan hak Anda.',
      })
    "
  >
    <form class="row" @submit.prevent="make.run()">
      <FormField class="grow" hide-label :label="say({ en: 'What the token is for', id: 'Kegunaan token' })">
        <NInput
          v-model:value="label"
          :maxlength="100"
          :placeholder="say({ en: 'What is it for?', id: 'Untuk apa?' })"
          :input-props="{ required: true }"
        />
      </FormField>
      <NButton attr-type="submit" :loading="make.busy">
        <template #icon><Plus :size="16" aria-hidden="true" /></template>
        {{ say({ en: 'Make a token', id: 'Buat token' }) }}
      </NButton>
    </form>
    <CopyField
      v-if="made"
      :label="say({ en: 'Your new token', id: 'Token baru Anda' })"
      :value="made.token"
      :hint="say({ en: 'Copy it now. It is not shown again.', id: 'Salin sekarang. Token tidak ditampilkan lagi.' })"
    />
    <LoadState v-slot="{ data }" :load="tokens">
      <ul v-if="data.tokens.length" class="bare-list">
        <ItemRow
          v-for="token in data.tokens"
          :key="token.id"
          :icon="KeyRound"
          :title="nameOf(token)"
          :detail="instant(token.createdAt)"
        >
          <NButton size="small" @click="revoke.run(token)">{{ say({ en: 'Revoke', id: 'Cabut' }) }}</NButton>
        </ItemRow>
      </ul>
    </LoadState>
  </SectionPanel>
</template>
