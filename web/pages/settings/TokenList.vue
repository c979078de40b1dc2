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
import { instant } from '../../kit/format.ts';
import { useLoad } from '../../kit/load.ts';
import { t } from '../../kit/localizer.ts';

const confirm = useConfirm();
const tokens = useLoad(() => api.get('/api/me/tokens'));
const label = ref('');
const made = ref<{ id: string; token: string } | null>(null);
const nameOf = (token: TokenView): string => token.label || t('settings.tokens.unnamed');

const make = useAction(async () => {
  made.value = await api.post('/api/me/tokens', { body: { label: label.value.trim() } });
  label.value = '';
  await tokens.reload();
});

const revoke = useAction(async (token: TokenView) => {
  const agreed = await confirm({
    title: t('settings.tokens.revoke.title', { name: nameOf(token) }),
    text: t('settings.tokens.revoke.text'),
    yes: t('settings.tokens.revoke.yes'),
  });
  if (!agreed) return;
  await api.delete('/api/me/tokens/:id', { params: { id: token.id } });
  if (made.value?.id === token.id) made.value = null;
  await tokens.reload();
});
</script>

<template>
  <SectionPanel :title="t('settings.tokens.title')" :hint="t('settings.tokens.hint')">
    <form class="row" @submit.prevent="make.run()">
      <FormField class="grow" hide-label :label="t('settings.tokens.label')">
        <NInput
          v-model:value="label"
          :maxlength="100"
          :placeholder="t('settings.tokens.labelPlaceholder')"
          :input-props="{ required: true }"
        />
      </FormField>
      <NButton attr-type="submit" :loading="make.busy">
        <template #icon><Plus :size="16" aria-hidden="true" /></template>
        {{ t('settings.tokens.make') }}
      </NButton>
    </form>
    <CopyField
      v-if="made"
      :label="t('settings.tokens.made')"
      :value="made.token"
      :hint="t('settings.tokens.copyNow')"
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
          <NButton size="small" @click="revoke.run(token)">{{ t('settings.tokens.revoke.yes') }}</NButton>
        </ItemRow>
      </ul>
    </LoadState>
  </SectionPanel>
</template>
