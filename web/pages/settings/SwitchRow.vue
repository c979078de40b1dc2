<script setup lang="ts">
import { NSwitch } from 'naive-ui';
import { useId } from 'vue';

defineProps<{ label: string }>();
const on = defineModel<boolean>({ required: true });
const id = useId();
</script>

<template>
  <li>
    <span :id class="grow">{{ label }}</span>
    <NSwitch v-model:value="on" :aria-labelledby="id" />
  </li>
</template>

<style scoped>
li {
  display: flex;
  align-items: center;
  gap: 16px;
  padding: 6px 0;
}
</style>
