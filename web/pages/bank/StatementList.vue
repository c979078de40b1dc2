<script setup lang="ts">
import { Download, FileText } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import type { StatementView } from '../../../src/bank/view.ts';
import IconButton from '../../components/IconButton.vue';
import ItemRow from '../../components/ItemRow.vue';
import MoreButton from '../../components/MoreButton.vue';
import SectionPanel from '../../components/SectionPanel.vue';
import { useAction } from '../../kit/action.ts';
import { api, download, urlOf } from '../../kit/api.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { day, money } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { usePages } from '../../kit/paging.ts';
import { STATEMENT_LABELS } from './labels.ts';

defineEmits<{ answer: [statementId: string] }>();
const confirm = useConfirm();
const pages = usePages(
  async (cursor) => {
    const { statements, next } = await api.get('/api/bank/statements', { query: { limit: 6, cursor } });
    return { items: statements, next };
  },
  { live: ['bank'] },
);

function detailOf({ account, status, periods, added, isForced }: StatementView): string {
  if (status !== 'imported') return t(STATEMENT_LABELS[status]);
  const [first, last] = [periods[0], periods.at(-1)];
  const days = first && last && `${day(first.from)} – ${day(last.to)}`;
  const balance = last?.closing && t('bank.closing', { amount: money(last.closing, last.currency) });
  return [account, days, t('bank.lineCount', { count: added }), balance, isForced && t('bank.forced')]
    .filter(Boolean)
    .join(' · ');
}

const undo = useAction(async ({ id, file, status }: StatementView) => {
  const question = { title: t('bank.undoTitle', { name: file.name }), text: t('bank.undoText'), yes: t('bank.undo') };
  if (status !== 'imported' || (await confirm(question)))
    await api.post('/api/bank/statements/:id/undo', { params: { id } });
});
</script>

<template>
  <SectionPanel v-if="pages.data?.items.length" :title="t('bank.statements')">
    <ul class="bare-list">
      <ItemRow
        v-for="statement in pages.data.items"
        :key="statement.id"
        :icon="FileText"
        :title="statement.file.name"
        :detail="detailOf(statement)"
      >
        <div class="row">
          <NButton
            v-if="statement.status === 'waiting'"
            type="primary"
            secondary
            @click="$emit('answer', statement.id)"
            >{{
              t('bank.goOn')
            }}</NButton
          >
          <NButton
            v-if="['waiting', 'imported'].includes(statement.status)"
            :disabled="undo.busy"
            @click="undo.run(statement)"
          >
            {{ t(statement.status === 'imported' ? 'bank.undo' : 'common.discard') }}
          </NButton>
          <IconButton
            v-if="!statement.file.discarded"
            :icon="Download"
            :label="t('bank.original')"
            @click="download(urlOf('/api/bank/statements/:id/file', { params: { id: statement.id } }))"
          />
        </div>
      </ItemRow>
    </ul>
    <MoreButton :pages />
  </SectionPanel>
</template>
