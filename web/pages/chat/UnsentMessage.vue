<script setup lang="ts">
import { NButton, NProgress } from 'naive-ui';
import { say } from '../../kit/voice.ts';
import FileChip from './FileChip.vue';
import OwnMessage from './OwnMessage.vue';
import { draft, drop, flush, type PendingMessage } from './outbox.ts';

const props = defineProps<{ message: PendingMessage }>();

function takeBack(): void {
  const { text, files, replyTo, press } = props.message;
  if (!press)
    Object.assign(draft, { text: `${text}\n${draft.text}`.trim(), files: [...files, ...draft.files], replyTo });
  drop(props.message);
  void flush();
}
</script>

<template>
  <OwnMessage :text="message.text" :quote="message.replyTo?.quote">
    <template v-if="message.files.length" #files>
      <FileChip v-for="(file, position) in message.files" :key="position" :file="file" />
    </template>
    <div v-if="message.error" class="row failure" role="alert">
      {{ message.error }}
      <NButton v-if="message.state === 'stalled'" size="small" round @click="flush()">
        {{ say({ en: 'Send again', id: 'Kirim ulang' }) }}
      </NButton>
      <NButton size="small" round @click="takeBack">{{ say({ en: 'Edit', id: 'Ubah' }) }}</NButton>
    </div>
    <NProgress
      v-else-if="message.files.length"
      class="progress"
      :percentage="Math.round(message.sentFraction * 100)"
      :height="4"
      :aria-label="say({ en: 'Uploading', id: 'Mengunggah' })"
      color="var(--accent)"
    />
  </OwnMessage>
</template>

<style scoped>
.failure {
  justify-content: flex-end;
  color: var(--danger);
  font-size: 13px;
  text-align: right;
}

.progress.progress {
  width: 200px;
}
</style>
