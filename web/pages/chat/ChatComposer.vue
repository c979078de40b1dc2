<script setup lang="ts">
import { ArrowUp, Camera, Paperclip, Reply, X } from 'lucide-vue-next';
import { NInput } from 'naive-ui';
import { computed, onMounted, useTemplateRef, watch } from 'vue';
import IconButton from '../../components/IconButton.vue';
import { takeFiles } from '../../kit/files.ts';
import { t } from '../../kit/localizer.ts';
import { isTouch } from '../../kit/screen.ts';
import FileChip from './FileChip.vue';
import { blankDraft, draft, send } from './outbox.ts';

const input = useTemplateRef('input');
const picker = useTemplateRef('picker');
const camera = useTemplateRef('camera');
const isEmpty = computed(() => !draft.text.trim() && !draft.files.length);

function submit(): void {
  if (isEmpty.value) return;
  send({ ...draft, text: draft.text.trim() });
  Object.assign(draft, blankDraft());
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape') draft.replyTo = null;
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  submit();
}

function onPaste(event: ClipboardEvent): void {
  const { files = [], types = [] } = event.clipboardData ?? {};
  // Cells copied from a spreadsheet come with a picture of themselves. The text is what was meant.
  if (!files.length || (types.includes('text/plain') && types.includes('text/html'))) return;
  event.preventDefault();
  draft.files.push(...files);
}

/** On a phone, focus would raise the keyboard over the conversation. */
function focusUnlessTouch(): void {
  if (!isTouch.value) input.value?.focus();
}

function attach(event: Event): void {
  draft.files.push(...takeFiles(event));
  focusUnlessTouch();
}

onMounted(focusUnlessTouch);
watch(
  () => draft.replyTo,
  (replyTo) => replyTo && input.value?.focus(),
);
</script>

<template>
  <form @submit.prevent="submit" @paste="onPaste">
    <div class="box">
      <div v-if="draft.replyTo" class="replying muted">
        <Reply :size="16" aria-hidden="true" />
        <span class="clip grow">{{ draft.replyTo.quote }}</span>
        <IconButton size="tiny" :icon="X" :label="t('chat.cancelReply')" @click="draft.replyTo = null" />
      </div>
      <div v-if="draft.files.length" class="row staged">
        <FileChip v-for="(file, position) in draft.files" :key="`${position} ${file.name}`" :file="file">
          <IconButton
            size="small"
            :icon="X"
            :label="`${t('common.remove')} ${file.name}`"
            @click="draft.files.splice(position, 1)"
          />
        </FileChip>
      </div>
      <div class="line">
        <input ref="picker" type="file" multiple hidden @change="attach">
        <IconButton :icon="Paperclip" :label="t('chat.attachFiles')" @click="picker?.click()" />
        <template v-if="isTouch">
          <input ref="camera" type="file" accept="image/*" capture="environment" hidden @change="attach">
          <IconButton :icon="Camera" :label="t('chat.takePhoto')" @click="camera?.click()" />
        </template>
        <NInput
          ref="input"
          v-model:value="draft.text"
          class="grow"
          type="textarea"
          :bordered="false"
          :autosize="{ minRows: 1, maxRows: 8 }"
          :theme-overrides="{
            color: 'transparent',
            colorFocus: 'transparent',
            fontSizeMedium: '15px',
            paddingMedium: '0 6px',
          }"
          :placeholder="t('chat.placeholder')"
          :input-props="{ 'aria-label': t('chat.message'), enterkeyhint: 'send' }"
          @keydown="onKey"
        />
        <IconButton
          type="primary"
          attr-type="submit"
          :quaternary="false"
          :icon="ArrowUp"
          :label="t('chat.send')"
          :disabled="isEmpty"
        />
      </div>
    </div>
  </form>
</template>

<style scoped>
.box {
  padding: 8px;
  border: 1px solid var(--edge);
  border-radius: 26px;
  background: var(--surface);
  box-shadow: 0 2px 12px rgb(0 0 0 / 5%);
}

.box:focus-within {
  border-color: var(--accent);
}

.line {
  display: flex;
  align-items: flex-end;
}

.replying {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 2px 8px 6px 10px;
  font-size: 13px;
}

.staged {
  max-height: 30dvh;
  padding: 4px 4px 8px;
  overflow-y: auto;
}
</style>
