<script setup lang="ts">
import { Plus, Trash2 } from 'lucide-vue-next';
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import IconButton from '../../../components/IconButton.vue';
import { t } from '../../../kit/localizer.ts';
import { labelOf } from '../records.ts';
import { type ArrayDraft, draftOf, type FieldDraft, isLocked } from './draft.ts';
import PickedItems from './PickedItems.vue';
import PlainInput from './PlainInput.vue';

/** `position` counts an array's items from 1. */
const props = defineProps<{ draft: FieldDraft; errors: Map<number, string>; position?: number }>();
const label = computed(() => [labelOf(props.draft.field), props.position ?? []].flat().join(' '));
const { field } = props.draft;
const source = field.type === 'array' && 'source' in field.item && field.item.source;
const add = ({ items, field: { item, create }, form }: ArrayDraft): unknown =>
  items.push(draftOf(item, create === true ? 'create' : form));
</script>

<template>
  <PlainInput v-if="'typed' in draft" :draft :label :hide-label="Boolean(position)" :error="errors.get(draft.id)" />
  <PickedItems v-else-if="'items' in draft && source" :draft :source :label :errors />
  <fieldset v-else :class="{ item: position }">
    <legend :class="{ 'visually-hidden': position }">{{ label }}</legend>
    <div v-if="'members' in draft" class="fields">
      <DraftField v-for="member in draft.members" :key="member.id" :draft="member" :errors />
    </div>
    <template v-else>
      <div v-for="(item, at) in draft.items" :key="item.id" class="entry" :class="{ boxed: 'members' in item }">
        <DraftField class="grow" :draft="item" :errors :position="at + 1" />
        <IconButton
          v-if="!isLocked(draft)"
          :icon="Trash2"
          :label="t('records.removeItem', { label, position: at + 1 })"
          @click="draft.items.splice(at, 1)"
        />
      </div>
      <NButton v-if="!isLocked(draft)" size="small" :aria-label="t('records.addItem', { label })" @click="add(draft)">
        <template #icon><Plus :size="15" aria-hidden="true" /></template>
        {{ t('common.add') }}
      </NButton>
    </template>
    <p v-if="errors.has(draft.id)" class="error" role="alert">{{ errors.get(draft.id) }}</p>
  </fieldset>
</template>

<style scoped>
fieldset {
  position: relative;
  grid-column: 1 / -1;
  min-width: 0;
  margin: 0;
  padding: 0;
  border: 0;
}

fieldset:not(.item) {
  margin-top: 8px;
}

legend {
  margin-bottom: 8px;
  padding: 0;
  font-size: 15px;
  font-weight: 600;
}

.entry {
  display: flex;
  gap: 4px;
  margin-bottom: 8px;
}

.entry:not(.boxed) {
  max-width: 360px;
}

.boxed {
  padding: 12px 4px 12px 12px;
  border-radius: 8px;
  background: var(--page);
}

.error {
  margin-top: 4px;
  color: var(--danger);
  font-size: 12px;
}
</style>
