<script setup lang="ts">
import type { SchemaField, Value } from '../../../src/records/schema.ts';
import type { Display } from './display.ts';
import { itemsOf, labelOf, memberOf } from './records.ts';

/** The fields of a record, of an object in it, or of an array's item. */
const props = defineProps<{ fields: SchemaField[]; value: Value; display: Display }>();

/** The objects that a field holds, each of which gets a box. */
function boxesOf(field: SchemaField): { fields: SchemaField[]; value: Value }[] {
  const value = memberOf(props.value, field.name);
  if (field.type === 'object') return [{ fields: field.fields, value }];
  if (field.type !== 'array' || field.item.type !== 'object') return [];
  const { fields } = field.item;
  return itemsOf(value).map((item) => ({ fields, value: item }));
}
</script>

<template>
  <dl>
    <div v-for="field in fields.filter(({ view }) => view)" :key="field.key" :class="{ wide: boxesOf(field).length }">
      <dt>{{ labelOf(field) }}</dt>
      <dd v-for="(box, at) in boxesOf(field)" :key="at" class="box"><FieldValues v-bind="box" :display /></dd>
      <dd v-if="!boxesOf(field).length">{{ display(field, memberOf(value, field.name)) || '—' }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(min(220px, 100%), 1fr));
  gap: 16px 24px;
  margin: 0;
}

dt {
  color: var(--muted);
  font-size: 13px;
}

dd {
  margin: 0;
  overflow-wrap: anywhere;
  white-space: pre-line;
}

.wide {
  grid-column: 1 / -1;
}

.box {
  margin-top: 6px;
  padding: 12px;
  border-radius: 8px;
  background: var(--page);
}
</style>
