<script setup lang="ts">
import { NTag } from 'naive-ui';
import { RouterLink } from 'vue-router';
import type { ImportView } from '../../../src/etl/imports/view.ts';
import type { SchemaView } from '../../../src/records/view.ts';
import TablePanel from '../../components/TablePanel.vue';
import { count, instant } from '../../kit/format.ts';
import { say, t } from '../../kit/localizer.ts';
import { STATUSES } from './statuses.ts';

const props = defineProps<{ imports: ImportView[]; schemas: SchemaView[] }>();

function kindOf({ schema }: ImportView): string {
  const label = props.schemas.find(({ name }) => name === schema)?.label;
  return label ? say(label) : schema;
}
</script>

<template>
  <TablePanel :label="t('imports.imports')">
    <thead>
      <tr>
        <th>{{ t('fields.file') }}</th>
        <th class="figure wide tally">{{ t('imports.count.new') }}</th>
        <th class="figure wide tally">{{ t('imports.count.changed') }}</th>
        <th class="figure wide tally">{{ t('imports.count.invalid') }}</th>
        <th class="figure status">{{ t('common.status') }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="job in imports" :key="job.importId">
        <td>
          <p class="clip"><RouterLink class="name" :to="`/imports/${job.importId}`">{{ job.fileName }}</RouterLink></p>
          <p class="muted clip">{{ kindOf(job) }} · {{ instant(job.createdAt) }}</p>
        </td>
        <td v-for="outcome in ['create', 'update', 'invalid'] as const" :key="outcome" class="figure wide">
          {{ job.total ? count(job.counts[outcome]) : '' }}
        </td>
        <td class="figure status">
          <NTag size="small" round :bordered="false" :type="STATUSES[job.status].tone">{{
            t(STATUSES[job.status].label)
          }}</NTag>
        </td>
      </tr>
    </tbody>
  </TablePanel>
</template>

<style scoped>
.tally {
  width: 100px;
}

tr > .status.status.status {
  width: 150px;
  padding-right: 12px;
}
</style>
