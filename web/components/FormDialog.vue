<script setup lang="ts">
import { NButton, NModal } from 'naive-ui';
import { t } from '../kit/localizer.ts';

defineProps<{
  title: string;
  submitLabel: string;
  cancelLabel?: string;
  busy?: boolean;
  disabled?: boolean;
  /** Submitting cannot be taken back. */
  danger?: boolean;
}>();
defineEmits<{ submit: [] }>();
const show = defineModel<boolean>('show', { required: true });
</script>

<template>
  <NModal v-model:show="show">
    <div class="panel dialog" role="dialog" aria-modal="true" :aria-label="title">
      <form class="stack" @submit.prevent="$emit('submit')">
        <h2>{{ title }}</h2>
        <slot />
        <div class="row buttons">
          <NButton @click="show = false">{{ cancelLabel ?? t('common.cancel') }}</NButton>
          <NButton :type="danger ? 'error' : 'primary'" attr-type="submit" :loading="busy" :disabled="disabled">{{
            submitLabel
          }}</NButton>
        </div>
      </form>
    </div>
  </NModal>
</template>

<style scoped>
.buttons {
  justify-content: flex-end;
}
</style>
