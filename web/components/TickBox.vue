<script setup lang="ts">
import { NCheckbox } from 'naive-ui';

defineProps<{ label: string }>();
const checked = defineModel<boolean>('checked', { required: true });
</script>

<template>
  <NCheckbox v-model:checked="checked" class="tick"><span class="visually-hidden">{{ label }}</span></NCheckbox>
</template>

<style scoped>
.tick {
  position: relative;
  padding: 4px 8px;
  vertical-align: middle;
}

.tick :deep(.n-checkbox__label) {
  padding: 0;
}
</style>
