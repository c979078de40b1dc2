<script setup lang="ts">
import { Check, ChevronRight, SearchX } from 'lucide-vue-next';
import { reactive } from 'vue';
import { t } from '../kit/localizer.ts';
import { fetchOptions, type Option } from '../kit/options.ts';
import { usePages } from '../kit/paging.ts';
import EmptyState from './EmptyState.vue';
import LoadState from './LoadState.vue';
import MoreButton from './MoreButton.vue';

const PER_PAGE = 50;

/** The items below `parent`, or the top ones. They are fetched unless they came with it. */
const props = defineProps<{ source: string; search?: string; parent?: Option; selected: Option[] }>();
const emit = defineEmits<{ toggle: [option: Option] }>();

const pages = usePages<Option>(async (cursor) => {
  const { source, search, parent } = props;
  if (parent?.children) return { items: parent.children, next: null };
  const page = Number(cursor ?? 1);
  const query = { search, page, perPage: PER_PAGE, parentId: parent && String(parent.value) };
  const { options, total } = await fetchOptions(source, query);
  return { items: options, next: page * PER_PAGE < total ? String(page + 1) : null };
});

const opened = reactive(new Map<Option['value'], boolean>());
const isOpen = ({ value, children }: Option): boolean => opened.get(value) ?? Boolean(children);
const isSelected = ({ value }: Option): boolean => props.selected.some((option) => option.value === value);
const setOpen = (option: Option, open: boolean): unknown => option.hasChildren && opened.set(option.value, open);
</script>

<template>
  <LoadState v-if="!parent || !pages.loading" v-slot="{ data }" :load="pages">
    <EmptyState v-if="!data.items.length" :icon="SearchX" :title="t('controls.nothingFound')" />
    <ul v-else class="bare-list" :class="{ nested: parent }">
      <li v-for="option in data.items" :key="option.value">
        <div class="item" :class="{ selected: isSelected(option) }">
          <button
            v-if="option.hasChildren"
            type="button"
            class="twist"
            :aria-label="t('controls.itemsIn', { name: option.text })"
            :aria-expanded="isOpen(option)"
            tabindex="-1"
            @click="setOpen(option, !isOpen(option))"
          >
            <ChevronRight :size="16" aria-hidden="true" />
          </button>
          <span v-else-if="parent || data.items.some(({ hasChildren }) => hasChildren)" class="twist" />
          <button
            type="button"
            class="choice"
            :aria-pressed="option.selectable ? isSelected(option) : undefined"
            :aria-expanded="option.hasChildren ? isOpen(option) : undefined"
            @click="option.selectable ? emit('toggle', option) : setOpen(option, !isOpen(option))"
            @keydown.right="setOpen(option, true)"
            @keydown.left="setOpen(option, false)"
          >
            <span class="grow">{{ option.text }}</span>
            <Check v-if="isSelected(option)" :size="16" aria-hidden="true" />
          </button>
        </div>
        <OptionBranch v-if="isOpen(option)" :source :parent="option" :selected @toggle="emit('toggle', $event)" />
      </li>
    </ul>
    <MoreButton :pages />
  </LoadState>
</template>

<style scoped>
.nested {
  padding-left: 18px;
}

.item {
  display: flex;
  border-radius: 8px;
}

.item:hover {
  background: var(--sunken);
}

.selected {
  color: var(--accent);
  font-weight: 600;
}

button {
  display: flex;
  align-items: center;
  min-height: 36px;
  padding: 4px 8px;
  border: 0;
  border-radius: 8px;
  background: none;
  color: inherit;
  font: inherit;
  text-align: start;
  cursor: pointer;
}

.choice {
  flex: 1;
  min-width: 0;
  overflow-wrap: anywhere;
}

.twist {
  flex: 0 0 32px;
  color: var(--muted);
}

.twist[aria-expanded="true"] svg {
  rotate: 90deg;
}
</style>
