<script setup lang="ts">
import { MailCheck } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { ref } from 'vue';
import type { MailDecision } from '../../../src/mail/inbox/received.ts';
import AppLink from '../../components/AppLink.vue';
import EmptyState from '../../components/EmptyState.vue';
import LoadState from '../../components/LoadState.vue';
import MoreButton from '../../components/MoreButton.vue';
import PageFrame from '../../components/PageFrame.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { pageOf } from '../../kit/documents.ts';
import type { ResultOf } from '../../kit/endpoints.ts';
import { t } from '../../kit/localizer.ts';
import { usePages } from '../../kit/paging.ts';
import MailItem from './MailItem.vue';
import TrustedSenders from './TrustedSenders.vue';

const LISTS = {
  waiting: { empty: 'mail.empty.waiting', hint: 'mail.hint.waiting' },
  dismissed: { empty: 'mail.empty.dismissed', hint: 'mail.hint.dismissed' },
} as const;

const status = ref<keyof typeof LISTS>('waiting');
const filed = ref<ResultOf<'post', '/api/mail/inbox/:id/decision'> | null>(null);
const pages = usePages(
  async (cursor) => {
    const query = { status: status.value, cursor };
    const { mails, next, receives } = await api.get('/api/mail/inbox', { query });
    return { items: mails, next, receives };
  },
  { watch: status, live: ['mail'] },
);
const settle = useAction(async (id: string, decision: MailDecision) => {
  filed.value = null;
  const mail = await api.post('/api/mail/inbox/:id/decision', { params: { id }, body: { decision } });
  if (mail.status === 'filed') filed.value = mail;
  await pages.reload();
});
</script>

<template>
  <PageFrame :title="t('mail.title')" :subtitle="t('mail.subtitle')">
    <template #actions>
      <NButton @click="status = status === 'waiting' ? 'dismissed' : 'waiting'">
        {{ t(status === 'waiting' ? 'mail.showDismissed' : 'mail.showWaiting') }}
      </NButton>
    </template>
    <p v-if="settle.busy" class="panel" role="status">{{ t('mail.working') }}</p>
    <div v-if="filed" class="panel stack" role="status">
      <p v-for="code in filed.callCodes" :key="code">
        {{ t('mail.filedAs') }}
        <AppLink class="mono" :to="pageOf(code)">{{ code }}</AppLink>
      </p>
      <p v-for="{ name, error } in filed.notFiled" :key="name">{{ t('mail.notFiled', { name }) }} {{ error }}</p>
    </div>
    <LoadState v-slot="{ data }" :load="pages">
      <MailItem
        v-for="mail in data.items"
        :key="mail.id"
        :mail
        :busy="settle.busy"
        @settle="settle.run(mail.id, $event)"
      />
      <EmptyState
        v-if="!data.items.length"
        class="panel"
        :icon="MailCheck"
        :title="t(LISTS[status].empty)"
        :hint="t(data.receives ? LISTS[status].hint : 'mail.hint.off')"
      />
      <MoreButton :pages />
    </LoadState>
    <TrustedSenders />
  </PageFrame>
</template>
