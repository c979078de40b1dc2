<script setup lang="ts">
import { ArrowDown, ArrowUp } from 'lucide-vue-next';
import { computed } from 'vue';

/** A column's heading. A press sorts by it, the next one the other way, and the third not at all. */
const props = defineProps<{ column: string; label: string; descendsFirst?: boolean; disabled?: boolean }>();
/** A column, or `-column` to descend. */
const sort = defineModel<string | undefined>({ required: true });

const direction = computed(() => {
  if (props.disabled) return undefined;
  return sort.value === props.column ? 'ascending' : sort.value === `-${props.column}` ? 'descending' : undefined;
});

function turn(): void {
  const orders = props.descendsFirst ? [`-${props.column}`, props.column] : [props.column, `-${props.column}`];
  sort.value = orders[orders.indexOf(sort.value ?? '') + 1];
}
</script>

<template>
  <th :aria-sort="direction">
    <template v-if="disabled">{{ label }}</template>
    <button v-else type="button" @click="turn">
      {{ label }}
      <component :is="direction === 'ascending' ? ArrowUp : ArrowDown" v-if="direction" :size="14" aria-hidden="true" />
    </button>
  </th>
</template>

<style scoped>
button {
  display: inline-flex;
  align-items: center;
  gap: 4px;
  min-height: 24px;
  padding: 0;
  border: 0;
  background: none;
  color: inherit;
  font: inherit;
  text-align: inherit;
  cursor: pointer;
}

button:hover,
[aria-sort] button {
  color: var(--accent);
}

button:hover {
  text-decoration: underline;
}
</style>
