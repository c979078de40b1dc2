<script setup lang="ts">
import { Download } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import { download } from '../../kit/api.ts';
import { say } from '../../kit/voice.ts';
import ScrollTable from '../records/ScrollTable.vue';

const MAX_SHOWN = 100;

const props = defineProps<{ job: ImportView }>();
const faults = computed(() => props.job.problems.filter(({ warning }) => !warning));
/** Warnings come first: there are few, and an unknown column often explains the faults. */
const shown = computed(() => [
  ...props.job.problems.filter(({ warning }) => warning),
  ...faults.value.slice(0, MAX_SHOWN),
]);
const title = say({ en: 'Problems', id: 'Masalah' });
</script>

<template>
  <div v-if="shown.length" class="stack problems">
    <div class="row">
      <h3 class="grow">{{ title }}</h3>
      <NButton v-if="job.problemRowsUrl" size="small" @click="download(job.problemRowsUrl)">
        <template #icon><Download :size="15" aria-hidden="true" /></template>
        {{ say({ en: 'Get the problem rows', id: 'Unduh baris bermasalah' }) }}
      </NButton>
    </div>
    <ScrollTable :label="title" class="list">
      <thead>
        <tr>
          <th>{{ say({ en: 'Cell', id: 'Sel' }) }}</th>
          <th>{{ say({ en: 'What is wrong', id: 'Yang salah' }) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ row, column, value, message, warning }, at) in shown" :key="at">
          <td class="cell">{{ say({ en: 'Row', id: 'Baris' }) }} {{ row }}{{ column && `, ${column}` }}</td>
          <td>
            <mark v-if="value" :class="{ warning }">{{ value }}</mark>
            {{ message }}
          </td>
        </tr>
      </tbody>
    </ScrollTable>
    <p v-if="faults.length > MAX_SHOWN" class="muted">
      {{
        say({
          en: `These are the first ${MAX_SHOWN}. The problem rows hold them all.`,
          id: `Ini ${MAX_SHOWN} yang pertama. Semuanya ada di baris bermasalah.`,
        })
      }}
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
