<script setup lang="ts">
import { Reply as ReplyIcon } from 'lucide-vue-next';
import { computed } from 'vue';
import type { Reply } from '../../../agents/reply.ts';
import type { Exchange } from '../../../server/routes/chat.ts';
import IconButton from '../../components/IconButton.vue';
import { clock } from '../../kit/format.ts';
import { t } from '../../kit/localizer.ts';
import type { Working } from './conversation.ts';
import OwnMessage from './OwnMessage.vue';
import { draft } from './outbox.ts';
import ReplyCard from './ReplyCard.vue';
import StoredFile from './StoredFile.vue';

const props = defineProps<{
  exchange: Exchange;
  /** The earlier reply that this message answers or presses a button of. */
  answers: Reply | null;
  working?: Working;
}>();

const quoteOf = (reply: Reply | null): string => reply?.text.split('\n')[0] ?? '';
const said = computed(() => {
  const { text, press } = props.exchange;
  return text || (props.answers?.buttons.find(({ id }) => id === press)?.label ?? '');
});

function startReply(): void {
  draft.replyTo = { messageId: props.exchange.messageId, quote: quoteOf(props.exchange.reply) };
}
</script>

<template>
  <OwnMessage v-if="said || exchange.attachments.length" :text="said" :quote="exchange.replyTo ? quoteOf(answers) : ''">
    <template v-if="exchange.attachments.length" #files>
      <StoredFile v-for="(file, position) in exchange.attachments" :key="position" :exchange="exchange" :file="file" />
    </template>
  </OwnMessage>
  <div class="answer">
    <img src="/logo.svg" alt="Arsip" width="26" height="26">
    <div v-if="exchange.reply" class="cards">
      <ReplyCard v-for="(card, position) in exchange.reply.cards" :key="position" :exchange="exchange" :card="card" />
    </div>
    <div v-else class="cards" aria-busy="true">
      <p v-if="working?.streamed" class="streamed">{{ working.streamed }}</p>
      <p v-else class="muted status">
        {{ working?.status || t('chat.working') }}
      </p>
    </div>
    <div v-if="exchange.reply" class="aside muted">
      <IconButton size="small" :icon="ReplyIcon" :label="t('chat.reply')" @click="startReply" />
      <time :datetime="exchange.sentAt">{{ clock(exchange.sentAt) }}</time>
    </div>
  </div>
</template>

<style scoped>
.answer {
  display: flex;
  align-items: flex-start;
  gap: 12px;
}

.cards {
  display: flex;
  flex: 0 1 520px;
  flex-direction: column;
  gap: 16px;
  min-width: 0;
  padding-top: 2px;
}

.streamed {
  white-space: pre-wrap;
  overflow-wrap: anywhere;
}

.status::after {
  display: inline-block;
  width: 8px;
  height: 8px;
  margin-left: 8px;
  border-radius: 50%;
  background: var(--accent);
  animation: pulse 0.7s infinite alternate;
  content: "";
}

.aside {
  display: flex;
  flex: none;
  align-items: center;
  gap: 4px;
  font-size: 12px;
}

@keyframes pulse {
  to {
    opacity: 0.2;
  }
}

@media (hover: hover) {
  .answer:not(:hover, :focus-within) .aside {
    opacity: 0;
  }
}

@media (prefers-reduced-motion) {
  .status::after {
    animation: none;
  }
}

@media (max-width: 760px) {
  .answer {
    gap: 0;
  }

  img,
  time {
    display: none;
  }
}
</style>
