<script setup lang="ts">
import { Download } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import { download } from '../../kit/api.ts';
import { t } from '../../kit/localizer.ts';
import ScrollTable from '../records/ScrollTable.vue';

const MAX_SHOWN = 100;

const props = defineProps<{ job: ImportView }>();
const faults = computed(() => props.job.problems.filter(({ warning }) => !warning));
/** Warnings come first: there are few, and an unknown column often explains the faults. */
const shown = computed(() => [
  ...props.job.problems.filter(({ warning }) => warning),
  ...faults.value.slice(0, MAX_SHOWN),
]);
const title = t('imports.problems.title');
</script>

<template>
  <div v-if="shown.length" class="stack problems">
    <div class="row">
      <h3 class="grow">{{ title }}</h3>
      <NButton v-if="job.problemRowsUrl" size="small" @click="download(job.problemRowsUrl)">
        <template #icon><Download :size="15" aria-hidden="true" /></template>
        {{ t('imports.problems.download') }}
      </NButton>
    </div>
    <ScrollTable :label="title" class="list">
      <thead>
        <tr>
          <th>{{ t('imports.problems.cell') }}</th>
          <th>{{ t('imports.problems.message') }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ row, column, value, message, warning }, at) in shown" :key="at">
          <td class="cell">{{ t('imports.problems.row') }} {{ row }}{{ column && `, ${column}` }}</td>
          <td>
            <mark v-if="value" :class="{ warning }">{{ value }}</mark>
            {{ message }}
          </td>
        </tr>
      </tbody>
    </ScrollTable>
    <p v-if="faults.length > MAX_SHOWN" class="muted">
      {{ t('imports.problems.capped', { count: MAX_SHOWN }) }}
    </p>
  </div>
</template>

<style scoped>
.problems {
  gap: 8px;
}

.list {
  max-height: 220px;
}

td {
  overflow-wrap: anywhere;
}

.cell {
  width: 30%;
}

mark {
  margin-right: 4px;
  padding: 1px 6px;
  border-radius: 4px;
  background: var(--danger-soft);
  color: var(--danger);
}

mark.warning {
  background: var(--warning-soft);
  color: var(--warning);
}
</style>
