<script setup lang="ts">
import { NTag } from 'naive-ui';
import { computed } from 'vue';
import type { DocumentView } from '../../src/documents/view.ts';
import { type LabelKey, t } from '../kit/localizer.ts';
import PaymentTag from './PaymentTag.vue';

const MARKS: Record<string, { label: LabelKey; type: 'default' | 'success' | 'info' | 'warning' | 'error' }> = {
  review: { type: 'warning', label: 'common.toReview' },
  void: { type: 'error', label: 'fields.voided' },
  superseded: { type: 'info', label: 'common.replaced' },
  pending: { type: 'info', label: 'common.awaitsApproval' },
  approved: { type: 'success', label: 'common.approved' },
  rejected: { type: 'error', label: 'common.rejected' },
  outdated: { type: 'warning', label: 'common.approvalOutdated' },
  erased: { type: 'error', label: 'common.erased' },
  topic: { type: 'default', label: 'common.notCounted.topic' },
  same_purchase: { type: 'default', label: 'common.notCounted.same_purchase' },
  unconfirmed: { type: 'warning', label: 'common.notCounted.unconfirmed' },
  late: { type: 'warning', label: 'common.notCounted.late' },
  personal: { type: 'default', label: 'common.notCounted.personal' },
  expired: { type: 'warning', label: 'common.approvalExpired' },
};

const props = defineProps<{ document: DocumentView }>();
const marks = computed(() => {
  const { status, supersededBy, approval, erased, total, notCounted } = props.document;
  const names = [
    erased ? 'erased' : status,
    supersededBy && 'superseded',
    approval?.status,
    total && !erased && notCounted,
  ];
  return [...new Set(names)].flatMap((name) => MARKS[name || ''] ?? []);
});
</script>

<template>
  <NTag v-for="mark in marks" :key="mark.label" :type="mark.type" size="small" round :bordered="false">{{
    t(mark.label)
  }}</NTag>
  <PaymentTag :document />
</template>
