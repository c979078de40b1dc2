<script setup lang="ts">
import { NTag } from 'naive-ui';
import type { ClaimStatus } from '../../../src/claims/claim.ts';
import { t } from '../../kit/localizer.ts';
import { STATUS_LABELS } from './labels.ts';

const TYPES = { draft: 'default', submitted: 'info', approved: 'success', rejected: 'error', paid: 'default' } as const;

defineProps<{ status: ClaimStatus }>();
</script>

<template>
  <NTag :type="TYPES[status]" size="small" round :bordered="false">{{ t(STATUS_LABELS[status]) }}</NTag>
</template>
