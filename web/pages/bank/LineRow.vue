<script setup lang="ts">
import { NButton, useMessage } from 'naive-ui';
import { computed } from 'vue';
import type { LineDecision } from '../../../src/bank/deciding.ts';
import type { LineView } from '../../../src/bank/view.ts';
import FileButton from '../../components/FileButton.vue';
import MenuButton from '../../components/MenuButton.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { day, money } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { hasRole } from '../../kit/session.ts';
import { REASON_LABELS } from './labels.ts';
import ShareLinks from './ShareLinks.vue';

const props = defineProps<{ line: LineView; account: string }>();
const emit = defineEmits<{ changed: []; find: [] }>();
const toast = useMessage();

const decide = useAction(async (body: LineDecision) => {
  await api.post('/api/bank/lines/:id/answer', { params: { id: props.line.id }, body });
  emit('changed');
});

const addReceipt = useAction(async ([receipt]: File[]) => {
  if (!receipt) return;
  await api.upload('/api/documents/upload-receipt', { body: { receipt } });
  toast.info(t('bank.beingRead'));
});

const others = computed(() => [
  { label: t('bank.find'), run: () => emit('find') },
  { label: t('bank.noReceipt'), run: () => decide.run({ answer: 'no_receipt' }) },
  { label: t('bank.personal'), run: () => decide.run({ answer: 'personal' }) },
  ...(hasRole('accountant') ? [{ label: t('bank.ignore'), run: () => decide.run({ answer: 'ignore' }) }] : []),
]);
</script>

<template>
  <li class="line">
    <div class="words">
      <p class="description">{{ line.description }}</p>
      <p class="muted small">{{ [`#${line.number}`, day(line.date), account].filter(Boolean).join(' · ') }}</p>
    </div>
    <strong class="amount">{{ line.amount.startsWith('-') ? '' : '+' }}{{ money(line.amount, line.currency) }}</strong>
    <div class="row answers">
      <template v-if="line.status === 'missing'">
        <FileButton :label="t('bank.addReceipt')" :busy="addReceipt.busy" @choose="addReceipt.run" />
        <MenuButton :label="t('bank.other')" :choices="others" :busy="decide.busy" />
      </template>
      <NButton
        v-else-if="line.status === 'suggested'"
        :disabled="decide.busy"
        @click="decide.run({ answer: 'unmatch' })"
      >
        {{ t('bank.notThese', { count: line.suggestions.length }) }}
      </NButton>
      <NButton
        v-else-if="line.status === 'matched'"
        :loading="decide.busy"
        @click="decide.run({ answer: 'unmatch' })"
        >{{
          t('bank.unmatch')
        }}</NButton
      >
      <NButton v-else-if="line.reason === 'income'" @click="emit('find')">{{ t('bank.find') }}</NButton>
      <NButton v-else :loading="decide.busy" @click="decide.run({ answer: 'reopen' })">{{ t('bank.reopen') }}</NButton>
    </div>
    <div v-for="(shares, place) in line.suggestions" :key="place" class="row below offer">
      <ShareLinks class="grow" :shares />
      <NButton
        type="primary"
        secondary
        :disabled="decide.busy"
        @click="decide.run({ answer: 'match', callCodes: shares.map(({ id }) => id) })"
      >
        {{ t('bank.confirm') }}
      </NButton>
    </div>
    <ShareLinks
      v-if="line.pays.length"
      class="below"
      :shares="line.pays"
      :note="line.noReceipt ? t('bank.filedWithout') : ''"
    />
    <p v-if="line.reason" class="below muted small">{{ t(REASON_LABELS[line.reason]) }}</p>
  </li>
</template>

<style scoped>
.line {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto auto;
  align-items: center;
  gap: 6px 16px;
}
.line + .line {
  margin-top: 12px;
  padding-top: 12px;
  border-top: 1px solid var(--line);
}
.description {
  font-weight: 600;
  overflow-wrap: anywhere;
}
.small {
  font-size: 13px;
}
.amount {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.below {
  grid-column: 1 / -1;
}
.offer {
  padding: 6px 6px 6px 12px;
  border-radius: 8px;
  background: var(--sunken);
}
@media (max-width: 760px) {
  .line {
    grid-template-columns: minmax(0, 1fr) auto;
  }
  .answers {
    order: 1;
    grid-column: 1 / -1;
  }
}
</style>
