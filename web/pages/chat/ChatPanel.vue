<script setup lang="ts">
import { NButton } from 'naive-ui';
import { useTemplateRef, watch } from 'vue';
import type { Exchange } from '../../../server/routes/chat.ts';
import DropZone from '../../components/DropZone.vue';
import LoadState from '../../components/LoadState.vue';
import { useAction } from '../../kit/action.ts';
import { dayOfInstant } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import ChatComposer from './ChatComposer.vue';
import ChatExchange from './ChatExchange.vue';
import ChatWelcome from './ChatWelcome.vue';
import { useConversation } from './conversation.ts';
import { draft, outbox, send } from './outbox.ts';
import UnsentMessage from './UnsentMessage.vue';

const conversation = useConversation();
const older = useAction(conversation.loadOlder);
const scroller = useTemplateRef('scroller');

function startsDay({ sentAt }: Exchange, position: number): boolean {
  const before = conversation.exchanges[position - 1];
  return !before || dayOfInstant(before.sentAt) !== dayOfInstant(sentAt);
}

const replyIn = (messageId: string | null | undefined): Exchange['reply'] =>
  conversation.exchanges.find((exchange) => exchange.messageId === messageId)?.reply ?? null;

/** Dropped files leave at once, unless they belong with something being written. */
function takeDropped(files: File[]): void {
  if (draft.text.trim() || draft.files.length || draft.replyTo) draft.files.push(...files);
  else send({ files });
}

watch(
  () => outbox.value.length,
  (length, before) => length > before && scroller.value?.scrollTo({ top: 0 }),
);
</script>

<template>
  <DropZone class="chat" :label="t('chat.dropToSend')" @files="takeDropped">
    <div ref="scroller" class="scroller">
      <div class="column thread">
        <LoadState :load="conversation.latest">
          <ChatWelcome v-if="!conversation.exchanges.length && !outbox.length" />
          <NButton
            v-if="conversation.olderCursor"
            class="older"
            size="small"
            round
            :loading="older.busy"
            @click="older.run()"
          >
            {{ t('chat.earlierMessages') }}
          </NButton>
          <div class="log" role="log" :aria-label="t('chat.conversation')">
            <template v-for="(exchange, position) in conversation.exchanges" :key="exchange.messageId">
              <p v-if="startsDay(exchange, position)" class="day muted">{{ dayOfInstant(exchange.sentAt) }}</p>
              <ChatExchange
                :exchange="exchange"
                :answers="replyIn(exchange.replyTo ?? exchange.press?.split('.')[0])"
                :working="conversation.working.get(exchange.messageId)"
              />
            </template>
          </div>
        </LoadState>
        <UnsentMessage v-for="message in outbox" :key="message.id" :message="message" />
      </div>
    </div>
    <ChatComposer class="column" />
  </DropZone>
</template>

<style scoped>
.chat {
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  font-size: 15px;
}

/* Reversed, so that the browser itself keeps the view at the newest message as the thread grows at either end. */
.scroller {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column-reverse;
  overflow-y: auto;
}

.column {
  width: 100%;
  max-width: 780px;
  margin: 0 auto;
  padding: 0 16px 16px;
}

.thread,
.log {
  display: flex;
  flex: 1 0 auto;
  flex-direction: column;
  gap: 18px;
}

.thread {
  padding-top: 16px;
}

.log {
  flex: none;
}

.older,
.day {
  align-self: center;
}

.day {
  font-size: 12px;
}
</style>
