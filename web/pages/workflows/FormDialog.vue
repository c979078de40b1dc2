<script setup lang="ts">
import { NButton, NModal } from 'naive-ui';
import { say } from '../../kit/voice.ts';

defineProps<{ title: string; verb: string; busy: boolean }>();
const emit = defineEmits<{ submit: []; close: [] }>();
</script>

<template>
  <NModal show @update:show="emit('close')">
    <div class="panel dialog" role="dialog" aria-modal="true" :aria-label="title">
      <form class="stack" @submit.prevent="emit('submit')">
        <h2>{{ title }}</h2>
        <slot />
        <div class="row buttons">
          <NButton @click="emit('close')">{{ say({ en: 'Cancel', id: 'Batal' }) }}</NButton>
          <NButton type="primary" attr-type="submit" :loading="busy">{{ verb }}</NButton>
        </div>
      </form>
    </div>
  </NModal>
</template>

<style scoped>
.dialog {
  width: min(460px, 100vw - 32px);
  padding: 24px;
  overflow-wrap: anywhere;
}

.buttons {
  justify-content: flex-end;
}
</style>
