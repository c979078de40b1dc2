<script setup lang="ts">
import { Plus, X } from 'lucide-vue-next';
import { NButton, NInput } from 'naive-ui';
import { fieldName } from '../../kit/documents.ts';
import { type LabelKey, t } from '../../kit/localizer.ts';
import IconButton from '../IconButton.vue';
import type { TypedItem } from './draft.ts';

const COLUMNS: [keyof TypedItem, LabelKey][] = [
  ['description', 'editor.item'],
  ['quantity', 'editor.quantity'],
  ['amount', 'editor.amount'],
];

defineProps<{ error?: string }>();
const items = defineModel<TypedItem[]>({ required: true });
</script>

<template>
  <section :aria-label="fieldName('items')">
    <div class="row">
      <h2 class="grow">{{ fieldName('items') }}</h2>
      <NButton size="small" quaternary @click="items = [...items, { description: '', quantity: '', amount: '' }]">
        <template #icon><Plus :size="16" aria-hidden="true" /></template>
        {{ t('editor.addLine') }}
      </NButton>
    </div>
    <div v-for="(item, position) in items" :key="position" class="item">
      <NInput
        v-for="[ column, name ] in COLUMNS"
        :key="column"
        size="small"
        :class="column"
        :value="item[column]"
        :placeholder="t(name)"
        :input-props="{ 'aria-label': `${t(name)} ${position + 1}` }"
        @update:value="items = items.with(position, { ...item, [column]: $event })"
      />
      <IconButton
        size="small"
        :icon="X"
        :label="`${t('editor.removeLine')} ${position + 1}`"
        @click="items = items.toSpliced(position, 1)"
      />
    </div>
    <p v-if="error" class="error" role="alert">{{ error }}</p>
  </section>
</template>

<style scoped>
section {
  display: grid;
  gap: 6px;
}

h2 {
  font-size: 13px;
  font-weight: 500;
}

.item {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 52px 96px auto;
  gap: 6px;
}

.quantity,
.amount {
  text-align: right;
}

.error {
  color: var(--danger);
  font-size: 12px;
}
</style>
