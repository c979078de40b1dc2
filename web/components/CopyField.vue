<script setup lang="ts">
import { Check, Copy } from 'lucide-vue-next';
import { type InputInst, NButton, NInput } from 'naive-ui';
import { ref, useTemplateRef } from 'vue';
import { t } from '../kit/localizer.ts';
import FormField from './FormField.vue';

const props = defineProps<{ label: string; value: string; hint?: string }>();
const input = useTemplateRef<InputInst>('input');
const copied = ref('');

async function copy(): Promise<void> {
  input.value?.select();
  try {
    await navigator.clipboard.writeText(props.value);
  } catch {
    // Over plain HTTP a page has no clipboard API.
    if (!document.execCommand('copy')) return;
  }
  copied.value = props.value;
}
</script>

<template>
  <FormField :label :hint>
    <div class="row">
      <NInput ref="input" class="grow" readonly :value />
      <NButton @click="copy">
        <template #icon><component :is="copied === value ? Check : Copy" :size="16" aria-hidden="true" /></template>
        {{ t(copied === value ? 'controls.copied' : 'controls.copy') }}
      </NButton>
    </div>
  </FormField>
</template>
