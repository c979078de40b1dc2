<script setup lang="ts">
import { computed } from 'vue';
import { RouterLink, useRouter } from 'vue-router';
import type { RecordData, SchemaField, Value } from '../../../src/records/schema.ts';
import type { SchemaView } from '../../../src/records/view.ts';
import SortHeading from '../../components/SortHeading.vue';
import { say } from '../../kit/localizer.ts';
import { isFigure, useDisplay } from './display.ts';
import { labelOf, memberOf, pathOf } from './records.ts';
import ScrollTable from './ScrollTable.vue';

/** With `stored`, each row opens its record. Without, it is a preview, which leaves out its empty columns. */
const props = defineProps<{ schema: SchemaView; records: RecordData[]; stored?: boolean }>();
const sort = defineModel<string | undefined>('sort');
const router = useRouter();

interface TableColumn {
  field: SchemaField;
  path: string[];
}

/** An object spreads over columns; an array shares one. */
function columnsOf(fields: SchemaField[], above: string[] = []): TableColumn[] {
  return fields.flatMap((field) => {
    const path = [...above, field.name];
    if (field.type === 'object') return columnsOf(field.fields, path);
    return field.view ? { field, path } : [];
  });
}

const display = useDisplay(
  () => props.schema.fields,
  () => props.records,
);
const cell = (record: RecordData, { field, path }: TableColumn): string =>
  display(field, path.reduce<Value>(memberOf, record));
const isFilled = (column: TableColumn): boolean => props.records.some((record) => cell(record, column));
/** A key that nobody has to give is mostly made by Arsip, and says less than any other column. A call code says much. */
const isGeneratedKey = ({ field }: TableColumn): boolean =>
  field.key === props.schema.primaryKey &&
  !props.schema.documents &&
  !field.rules.some(({ name }) => name === 'required');
const columns = computed(() => {
  const all = columnsOf(props.schema.fields);
  return props.stored
    ? [...all.filter((column) => !isGeneratedKey(column)), ...all.filter(isGeneratedKey)]
    : all.filter(isFilled);
});
const pageOf = (record: RecordData): string => pathOf(props.schema.name, memberOf(record, props.schema.primaryKey));

function open(record: RecordData, { target }: MouseEvent): void {
  const isOtherGesture = getSelection()?.toString() || (target as Element).closest('a');
  if (props.stored && !isOtherGesture) void router.push(pageOf(record));
}
</script>

<template>
  <ScrollTable :label="say(schema.label)">
    <thead>
      <tr>
        <SortHeading
          v-for="{ field } in columns"
          :key="field.key"
          v-model="sort"
          :class="{ figure: isFigure(field) }"
          :column="field.key"
          :label="labelOf(field)"
          :disabled="!stored || !schema.sortable.includes(field.key)"
        />
      </tr>
    </thead>
    <tbody>
      <tr v-for="(record, row) in records" :key="row" :class="{ stored }" @click="open(record, $event)">
        <td
          v-for="(column, at) in columns"
          :key="column.field.key"
          class="clip"
          :class="{ figure: isFigure(column.field) }"
        >
          <RouterLink v-if="stored && at === 0" :to="pageOf(record)">{{ cell(record, column) || '—' }}</RouterLink>
          <template v-else>{{ cell(record, column) }}</template>
        </td>
      </tr>
    </tbody>
  </ScrollTable>
</template>

<style scoped>
td {
  max-width: 280px;
}

.stored {
  cursor: pointer;
}

.stored:hover td {
  background: var(--page);
}

a {
  color: inherit;
  font-weight: 600;
  text-decoration: none;
}
</style>
