<script setup lang="ts">
import { NTag } from 'naive-ui';
import { computed } from 'vue';
import type { DocumentView } from '../../src/documents/view.ts';
import { day, money, today } from '../kit/format.ts';
import { t } from '../kit/localizer.ts';

const props = defineProps<{ document: DocumentView }>();
const mark = computed(() => {
  const { payment, currency, due, notCounted } = props.document;
  if (!payment || !currency || notCounted === 'rejected') return null;
  if (payment.status === 'paid') return { type: 'success', label: t('common.payment.paid') } as const;
  const amount = money(payment.open, currency);
  if (!due) return { type: 'info', label: t('common.payment.openAmount', { amount }) } as const;
  return due < today()
    ? ({ type: 'error', label: t('common.payment.overdueAmount', { amount, day: day(due) }) } as const)
    : ({ type: 'info', label: t('common.payment.dueAmount', { amount, day: day(due) }) } as const);
});
</script>

<template>
  <NTag v-if="mark" :type="mark.type" size="small" round :bordered="false">{{ mark.label }}</NTag>
</template>
