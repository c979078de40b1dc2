<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed, ref } from 'vue';
import { useRouter } from 'vue-router';
import type { ClaimView } from '../../../src/claims/view.ts';
import MenuButton from '../../components/MenuButton.vue';
import { useAction } from '../../kit/action.ts';
import { api } from '../../kit/api.ts';
import { useConfirm } from '../../kit/confirm.ts';
import { downloadExport } from '../../kit/exports.ts';
import { t } from '../../kit/localizer.ts';
import LinesDialog from './LinesDialog.vue';
import PayDialog from './PayDialog.vue';

const props = defineProps<{ claim: ClaimView }>();
const emit = defineEmits<{ changed: [ClaimView]; reject: [] }>();
const [router, confirm] = [useRouter(), useConfirm()];
const [editing, paying] = [ref(false), ref(false)];
const params = computed(() => ({ id: props.claim.id }));

const step = useAction(async (name: 'submit' | 'withdraw' | 'unpay') =>
  emit('changed', await api.post(`/api/claims/:id/${name}`, { params: params.value })),
);
const approve = useAction(async () => {
  const body = { decision: 'approved', revision: props.claim.revision } as const;
  emit('changed', await api.post('/api/claims/:id/decision', { params: params.value, body }));
});
const print = useAction(() => api.post('/api/claims/:id/pdf', { params: params.value }).then(downloadExport));
const discard = useAction(async () => {
  if (!(await confirm({ title: t('claims.discard'), text: t('claims.discardHint'), yes: t('claims.discard') }))) return;
  await api.delete('/api/claims/:id', { params: params.value });
  await router.push('/claims');
});

const others = computed(() => {
  const { edit, withdraw, unpay } = props.claim.may;
  return [
    { label: t('claims.pdf'), run: () => print.run() },
    withdraw && { label: t('claims.withdraw'), run: () => step.run('withdraw') },
    unpay && { label: t('claims.unpay'), run: () => step.run('unpay') },
    edit && { label: t('claims.discard'), run: () => discard.run() },
  ].filter((choice) => choice !== false);
});
</script>

<template>
  <template v-if="claim.may.edit">
    <NButton type="primary" :loading="step.busy" @click="step.run('submit')">{{ t('claims.submit') }}</NButton>
    <NButton @click="editing = true">{{ t('claims.change') }}</NButton>
  </template>
  <template v-if="claim.may.decide">
    <NButton type="primary" :loading="approve.busy" @click="approve.run()">{{ t('approvals.approve') }}</NButton>
    <NButton @click="emit('reject')">{{ t('approvals.reject') }}</NButton>
  </template>
  <NButton v-if="claim.may.pay" type="primary" @click="paying = true">{{ t('claims.markPaid') }}</NButton>
  <MenuButton :label="t('claims.more')" :choices="others" :busy="print.busy" />
  <LinesDialog v-model:show="editing" :claim @saved="emit('changed', $event)" />
  <PayDialog v-model:show="paying" :claim @paid="emit('changed', $event)" />
</template>
