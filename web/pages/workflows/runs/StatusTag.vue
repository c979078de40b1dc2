<script setup lang="ts">
import type { RunStatus } from '../../../../src/workflows/runs/run.ts';
import { t } from '../../../kit/localizer.ts';
import { STATUS_NAMES } from './status.ts';

defineProps<{ status: RunStatus }>();
</script>

<template>
  <span class="tag" :class="status">{{ t(STATUS_NAMES[status]) }}</span>
</template>

<style scoped>
.tag {
  flex: none;
  padding: 2px 10px;
  border-radius: 99px;
  background: var(--sunken);
  color: var(--muted);
  font-size: 12px;
  font-weight: 500;
}

.running {
  background: var(--info-soft);
  color: var(--info);
}

.waiting {
  background: var(--warning-soft);
  color: var(--warning);
}

.completed {
  background: var(--accent-soft);
  color: var(--accent);
}

.failed {
  background: var(--danger-soft);
  color: var(--danger);
}
</style>
