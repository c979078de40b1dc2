<script setup lang="ts">
import { NTag } from 'naive-ui';
import type { RunStatus } from '../../../../src/workflows/runs/run.ts';
import { t } from '../../../kit/localizer.ts';
import { STATUS_NAMES } from './status.ts';

const TYPES = {
  running: 'info',
  waiting: 'warning',
  completed: 'success',
  failed: 'error',
  cancelled: 'default',
} as const;

defineProps<{ status: RunStatus }>();
</script>

<template>
  <NTag :type="TYPES[status]" size="small" round :bordered="false">{{ t(STATUS_NAMES[status]) }}</NTag>
</template>
