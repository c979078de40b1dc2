<script setup lang="ts">
import { NButton } from 'naive-ui';
import { computed } from 'vue';
import { t } from '../../kit/localizer.ts';
import FileChip from './FileChip.vue';
import OwnMessage from './OwnMessage.vue';
import { draft, drop, flush, type PendingMessage } from './outbox.ts';

const props = defineProps<{ message: PendingMessage }>();
const percent = computed(() => Math.round(props.message.sentFraction * 100));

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
        {{ t('chat.sendAgain') }}
      </NButton>
      <NButton size="small" round @click="takeBack">{{ t('common.edit') }}</NButton>
    </div>
    <!-- Not NProgress, which would add 4 KB to the chat page. -->
    <div
      v-else-if="message.files.length"
      class="row progress"
      role="progressbar"
      :aria-valuenow="percent"
      :aria-label="t('chat.uploading')"
    >
      <span class="grow bar" :style="{ '--sent': `${percent}%` }" />{{ percent }}%
    </div>
  </OwnMessage>
</template>

<style scoped>
.failure {
  justify-content: flex-end;
  color: var(--danger);
  font-size: 13px;
  text-align: right;
}

.progress {
  width: 200px;
}

.bar {
  height: 4px;
  border-radius: 2px;
  background: linear-gradient(to right, var(--accent) var(--sent), var(--line) var(--sent));
}
</style>
