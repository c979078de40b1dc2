<script setup lang="ts" generic="Row extends object">
import { Plus, X } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import IconButton from '../../../components/IconButton.vue';
import { t } from '../../../kit/localizer.ts';

const rows = defineModel<Row[]>({ required: true });
defineProps<{ label: string; addLabel: string; blank: Row }>();
defineSlots<{ default(props: { row: Row }): unknown }>();

// A row's inputs hold text of their own, so they must leave with their row.
const keys = new WeakMap<Row, symbol>();
function keyOf(row: Row): symbol {
  const key = keys.get(row) ?? Symbol();
  keys.set(row, key);
  return key;
}
</script>

<template>
  <fieldset>
    <legend>{{ label }}</legend>
    <div v-for="(row, place) in rows" :key="keyOf(row)" class="entry">
      <div class="grow inputs"><slot :row="row" /></div>
      <IconButton
        size="small"
        :icon="X"
        :label="t('workflows.removeThisLine')"
        @click="rows = rows.toSpliced(place, 1)"
      />
    </div>
    <NButton size="small" dashed @click="rows = [...rows, { ...blank }]">
      <template #icon><Plus :size="14" aria-hidden="true" /></template>
      {{ addLabel }}
    </NButton>
  </fieldset>
</template>

<style scoped>
fieldset {
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

legend {
  padding: 0 0 4px;
  font-size: 13px;
  font-weight: 500;
}

.entry {
  display: flex;
  gap: 2px;
  margin-bottom: 8px;
  padding: 8px 2px 8px 8px;
  border: 1px solid var(--line);
  border-radius: 8px;
}

.inputs {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 6px;
}
</style>
