<script setup lang="ts">
import { ChevronDown } from 'lucide-vue-next';
import { type DropdownProps, NButton, NDropdown } from 'naive-ui';
import { computed, ref } from 'vue';

const ROLES: Pick<DropdownProps, 'menuProps' | 'nodeProps'> = {
  menuProps: () => ({ role: 'menu', style: 'max-height: 60dvh' }),
  nodeProps: () => ({ role: 'menuitem' }),
};

const props = defineProps<{ label: string; choices: { label: string; run(): unknown }[]; busy?: boolean }>();
const open = ref(false);
const options = computed(() => props.choices.map(({ label }, key) => ({ key, label })));
const choose = (position: number): unknown => props.choices[position]?.run();
</script>

<template>
  <NDropdown
    v-model:show="open"
    trigger="click"
    scrollable
    placement="bottom-end"
    :options="options"
    v-bind="ROLES"
    @select="choose"
  >
    <NButton icon-placement="right" aria-haspopup="menu" :aria-expanded="open" :loading="busy">
      {{ label }}
      <template #icon><ChevronDown :size="16" aria-hidden="true" /></template>
    </NButton>
  </NDropdown>
</template>
