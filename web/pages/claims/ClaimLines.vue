<script setup lang="ts" generic="Line extends ClaimView['lines'][number]">
import type { ClaimView } from '../../../src/claims/view.ts';
import DocumentCard from '../../components/DocumentCard.vue';
import { workingOf } from '../../kit/claims.ts';
import { money } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import { OBSTACLE_LABELS } from './labels.ts';

defineProps<{ lines: Line[] }>();
defineSlots<{ default(props: { line: Line }): unknown }>();
</script>

<template>
  <ul class="bare-list lines">
    <li v-for="line in lines" :key="line.callCode" :class="{ barred: line.obstacle }">
      <DocumentCard v-if="line.document" class="grow" :document="line.document" />
      <p v-else class="grow">{{ money(line.total, line.currency) }}</p>
      <div class="row remarks">
        <span v-if="line.obstacle" class="warning obstacle">{{ t(OBSTACLE_LABELS[line.obstacle]) }}</span>
        <span v-if="line.document?.allowance" class="muted">{{
          workingOf(line.document.allowance, line.currency)
        }}</span>
        <span v-if="line.document?.note" class="muted">“{{ line.document.note }}”</span>
        <span v-if="line.lacksReceipt" class="warning">{{ t('claims.noReceipt') }}</span>
        <span v-for="breach in line.breaches" :key="breach" class="warning">{{ breach }}</span>
        <span v-for="refund in line.refunds" :key="refund" class="warning">{{ refund }}</span>
        <slot :line />
      </div>
    </li>
  </ul>
</template>

<style scoped>
.lines {
  margin: 0 -10px;
}

li + li {
  border-top: 1px solid var(--line);
}

.remarks {
  padding: 0 14px 10px 68px;
  overflow-wrap: anywhere;
}

.remarks:not(:has(*)) {
  display: none;
}

.remarks > :deep(button) {
  margin-left: auto;
}

.barred :deep(.total) {
  color: var(--muted);
  text-decoration: line-through;
}

.obstacle {
  width: 100%;
  font-weight: 600;
}

.warning {
  color: var(--warning);
}
</style>
