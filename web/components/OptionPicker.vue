<script setup lang="ts" generic="Model extends OptionKey | OptionKey[] | null | undefined">
import { ChevronsUpDown, X } from 'lucide-vue-next';
import { computed, ref, shallowRef } from 'vue';
import { useLoad } from '../kit/load.ts';
import { t } from '../kit/localizer.ts';
import { type Option, type OptionKey, optionsWithKeys } from '../kit/options.ts';
import OptionDialog from './OptionDialog.vue';

const props = defineProps<{
  source: string;
  /** The heading of the dialog. */
  title: string;
  placeholder?: string;
  /** The model is then a list of keys. */
  multiple?: boolean;
  clearable?: boolean;
  disabled?: boolean;
}>();
const model = defineModel<Model>();
const emit = defineEmits<{ pick: [options: Option[]] }>();

const isOpen = ref(false);
const keys = computed(() => [model.value ?? []].flat().filter((key) => key !== '') as OptionKey[]);
const picked = shallowRef<Option[]>([]);
const among = (options: Option[], key: OptionKey): Option | undefined =>
  options.find((option) => String(option.key) === String(key));

const fetched = useLoad(
  () =>
    optionsWithKeys(
      props.source,
      keys.value.filter((key) => !among(picked.value, key)),
    ),
  { watch: () => keys.value.join() },
);
const known = computed(() => [...picked.value, ...(fetched.data ?? [])]);
const chosen = computed(() => keys.value.flatMap((key) => among(known.value, key) ?? []));
const text = computed(() =>
  keys.value.map((key) => among(known.value, key)?.text ?? (fetched.loading ? '…' : key)).join(', '),
);

function choose(options: Option[]): void {
  picked.value = options;
  model.value = (props.multiple ? options.map(({ key }) => key) : (options[0]?.key ?? null)) as Model;
  emit('pick', options);
  isOpen.value = false;
}
</script>

<template>
  <div class="picker" :class="{ disabled }">
    <button type="button" class="open" tabindex="0" aria-haspopup="dialog" :disabled @click="isOpen = true">
      <span class="clip grow" :class="{ muted: !text }">
        {{ text || placeholder || t('controls.choose') }}
      </span>
      <ChevronsUpDown :size="15" class="muted" aria-hidden="true" />
    </button>
    <button
      v-if="clearable && text && !disabled"
      type="button"
      class="muted"
      :aria-label="t('controls.clearChoice', { title })"
      @click="choose([])"
    >
      <X :size="15" aria-hidden="true" />
    </button>
    <OptionDialog v-model:show="isOpen" :source :title :multiple :chosen @choose="choose" />
  </div>
</template>

<style scoped>
.picker {
  display: flex;
  min-width: 0;
  height: 36px;
  border: 1px solid var(--edge);
  border-radius: 8px;
  background: var(--surface);
}

.picker:hover:not(.disabled) {
  border-color: var(--accent);
}

button {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 0 10px 0 0;
  border: 0;
  border-radius: 8px;
  background: none;
  font: inherit;
  cursor: pointer;
}

.open {
  flex: 1;
  min-width: 0;
  padding-left: 11px;
  color: inherit;
  text-align: start;
}

.disabled {
  background: var(--sunken);
}

.disabled button {
  cursor: not-allowed;
}
</style>
