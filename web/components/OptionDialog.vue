<script setup lang="ts">
import { NButton, NModal, NTag } from 'naive-ui';
import { ref, shallowRef, watch } from 'vue';
import { useDebounced } from '../kit/debounced.ts';
import { t } from '../kit/localizer.ts';
import type { Option } from '../kit/options.ts';
import OptionBranch from './OptionBranch.vue';
import SearchField from './SearchField.vue';

const props = defineProps<{ source: string; title: string; multiple?: boolean; chosen: Option[] }>();
const show = defineModel<boolean>('show', { required: true });
const emit = defineEmits<{ choose: [options: Option[]] }>();

const typed = ref('');
const search = useDebounced(typed);
const selected = shallowRef<Option[]>([]);

watch([show, () => props.chosen], ([isShown], [wasShown]) => {
  if (isShown && !wasShown) typed.value = '';
  selected.value = props.chosen;
});

function toggle(option: Option): void {
  const others = selected.value.filter(({ value }) => value !== option.value);
  if (!props.multiple) emit('choose', [option]);
  else selected.value = others.length < selected.value.length ? others : [...others, option];
}

/** The arrow keys walk from the search box through the items that are in view. */
function step({ currentTarget, target }: KeyboardEvent, by: number): void {
  const stops = [...(currentTarget as HTMLElement).querySelectorAll<HTMLElement>('input, .choice')];
  stops[stops.indexOf(target as HTMLElement) + by]?.focus();
}
</script>

<template>
  <NModal v-model:show="show">
    <div
      class="panel stack dialog"
      role="dialog"
      aria-modal="true"
      :aria-label="title"
      @keydown.down.prevent="step($event, 1)"
      @keydown.up.prevent="step($event, -1)"
    >
      <h2>{{ title }}</h2>
      <SearchField v-model="typed" :label="t('common.search')" />
      <div class="items">
        <OptionBranch :key="search" :source :search :selected @toggle="toggle" />
      </div>
      <div v-if="multiple && selected.length" class="row">
        <NTag v-for="option in selected" :key="option.value" round>{{ option.text }}</NTag>
      </div>
      <div class="row buttons">
        <NButton @click="show = false">{{ t('common.cancel') }}</NButton>
        <NButton v-if="multiple" type="primary" @click="emit('choose', selected)">
          {{ t('controls.done') }}
        </NButton>
      </div>
    </div>
  </NModal>
</template>

<style scoped>
.items {
  height: min(340px, 50dvh);
  padding: 3px;
  overflow-y: auto;
}

.buttons {
  justify-content: flex-end;
}
</style>
