import { computed, onScopeDispose, reactive, ref, shallowReactive, watch } from 'vue';
import type { Exchange } from '../../../server/routes/chat.ts';
import { api } from '../../kit/api.ts';
import { onLive } from '../../kit/live.ts';
import { type Load, useLoad } from '../../kit/load.ts';
import { drop, flush, outbox } from './outbox.ts';

/** How often an unanswered message is asked after, in case a proxy holds the live stream back. */
const POLL_MS = 4000;

/** A turn under way. */
export interface Working {
  status: string;
  streamed: string;
}

export interface ChatHistory {
  latest: Load<true>;
  /** Oldest first. */
  exchanges: Exchange[];
  working: Map<string, Working>;
  /** Null when the whole history is here. */
  olderCursor: string | null;
  loadOlder(): Promise<void>;
}

const fetchPage = (cursor: string | null): Promise<{ messages: Exchange[]; next: string | null }> =>
  api.get('/api/chat/messages', { query: { cursor } });

export function useConversation(): ChatHistory {
  const stored = shallowReactive(new Map<string, Exchange>());
  const working = reactive(new Map<string, Working>());
  const olderCursor = ref<string | null>(null);

  function keep(exchange: Exchange): void {
    // Answers may cross: one fetched before the reply must not wipe it out.
    if (!exchange.reply && stored.get(exchange.messageId)?.reply) return;
    stored.set(exchange.messageId, exchange);
    if (exchange.reply) working.delete(exchange.messageId);
    const sent = outbox.value.find(({ id, messageId }) => id === exchange.id || messageId === exchange.messageId);
    if (sent) drop(sent);
  }

  async function refresh(messageId: string): Promise<void> {
    const exchange = await api.get('/api/chat/messages/:id', { params: { id: messageId } }).catch(() => null);
    if (!exchange) return;
    keep(exchange);
    // A press uses up buttons of the reply that offered it.
    const offeredIn = exchange.reply && exchange.press?.split('.')[0];
    if (offeredIn && stored.has(offeredIn)) await refresh(offeredIn);
  }

  async function loadLatest(): Promise<true> {
    const known = new Set(stored.keys());
    const { messages, next } = await fetchPage(null);
    if (!messages.some(({ messageId }) => known.has(messageId))) {
      // More than a page may have been missed, so what was here would leave a gap.
      for (const messageId of known) stored.delete(messageId);
      olderCursor.value = next;
    }
    messages.toReversed().forEach(keep);
    return true;
  }

  async function loadOlder(): Promise<void> {
    const { messages, next } = await fetchPage(olderCursor.value);
    // Put before the rest, since messages of the same millisecond keep the order of the map.
    const newer = [...stored.values()];
    stored.clear();
    [...messages.toReversed(), ...newer].forEach(keep);
    olderCursor.value = next;
  }

  onLive('ready', flush);
  onLive('turn', (step) => {
    if (step.type === 'received' || step.type === 'done') return refresh(step.messageId);
    const { status, streamed } = working.get(step.messageId) ?? { status: '', streamed: '' };
    const next =
      step.type === 'status' ? { status: step.status, streamed } : { status, streamed: streamed + step.delta };
    return working.set(step.messageId, next);
  });

  const acknowledged = computed(() => outbox.value.flatMap(({ messageId }) => messageId ?? []));
  watch(acknowledged, (ids, before) => ids.filter((id) => !before.includes(id)).forEach(refresh));

  const poll = setInterval(() => {
    const unanswered = [...stored.values()].find(({ reply }) => !reply)?.messageId ?? acknowledged.value[0];
    if (unanswered) void refresh(unanswered);
  }, POLL_MS);
  onScopeDispose(() => clearInterval(poll));

  return reactive({
    latest: useLoad(loadLatest, { live: [] }),
    exchanges: computed(() => [...stored.values()].sort((a, b) => a.sentAt.localeCompare(b.sentAt))),
    working,
    olderCursor,
    loadOlder,
  });
}
