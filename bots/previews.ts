/** What a chat shows while a turn is under way. None of it is needed, so no failure here reaches the reply. */
import { turnProgressed } from '../agents/message.ts';
import { pause } from '../src/lib/pause.ts';
import type { MessageRef } from './channel.ts';
import type { ChannelContext } from './channel-context.ts';
import { splitText } from './split.ts';

/** A typing indicator lasts about five seconds and a draft thirty, so both are shown again this often. */
const REFRESH_MS = 4000;
const PREVIEW_EVERY_MS = 1000;

interface Preview {
  id: string;
  personId: string;
  chatId: string;
  status: string;
  prose: string;
  draftsFail: boolean;
  ref?: MessageRef;
  /** A draft, a send or an edit in flight, which must not land on top of the reply. */
  writing?: Promise<void>;
  over: AbortController;
}

export interface Previews {
  /** Ends a message's preview, so that its reply can take the place. */
  settle(messageId: string): Promise<void>;
  stop(): void;
}

export function startPreviews({ name, channel, services, inbox, posts }: ChannelContext): Previews {
  const previews = new Map<string, Preview>();
  const ignore = (err: unknown): void => services.log.debug({ err, channel: name }, 'Could not show a preview');

  async function sendOrEdit(preview: Preview, text: string): Promise<void> {
    if (!channel.edit) return;
    if (preview.ref) return channel.edit(preview.chatId, preview.ref, { text });
    preview.ref = await channel.send(preview.chatId, { text });
    await posts.note(preview, preview.ref, { role: 'preview' });
  }

  async function show(preview: Preview, text: string, changed: boolean): Promise<void> {
    if (channel.showDraft && !preview.draftsFail) {
      preview.draftsFail = await channel.showDraft(preview.chatId, { id: preview.id, text }).then(
        () => false,
        () => true,
      );
      if (!preview.draftsFail) return;
    } else if (!changed) return;
    if (!preview.over.signal.aborted) await sendOrEdit(preview, text).catch(ignore);
  }

  /** Starts with a pause, so that a quick reply comes with no preview at all. */
  async function follow(preview: Preview): Promise<void> {
    const { signal } = preview.over;
    let shown: string | undefined;
    let refreshAt = 0;
    while (!signal.aborted) {
      const isDue = Date.now() >= refreshAt;
      if (isDue) {
        refreshAt = Date.now() + REFRESH_MS;
        // The event that ends the turn can be lost.
        if ((await inbox.messages.get(preview.id))?.status !== 'waiting' || signal.aborted) return;
        channel.showTyping?.(preview.chatId).catch(ignore);
      }
      await pause(channel.previewEveryMs ?? PREVIEW_EVERY_MS, signal);
      const [text] = splitText(preview.prose || preview.status, channel.maxCharacters);
      if (text && !signal.aborted && (isDue || text !== shown)) preview.writing = show(preview, text, text !== shown);
      await preview.writing;
      shown = text;
    }
  }

  function begin(id: string, personId: string, chatId: string): Preview {
    const preview = { id, personId, chatId, status: '', prose: '', draftsFail: false, over: new AbortController() };
    previews.set(id, preview);
    void follow(preview)
      .catch(ignore)
      .finally(() => previews.delete(id));
    return preview;
  }

  const unsubscribe = services.events.subscribe(turnProgressed, (step) => {
    if (step.channel !== name || !step.chatId) return;
    if (step.type === 'done') return previews.get(step.messageId)?.over.abort();
    const preview = previews.get(step.messageId) ?? begin(step.messageId, step.personId, step.chatId);
    if (step.type === 'status') preview.status = step.status;
    if (step.type === 'delta') preview.prose += step.delta;
  });

  return {
    async settle(messageId) {
      const preview = previews.get(messageId);
      preview?.over.abort();
      await preview?.writing;
    },
    stop() {
      unsubscribe();
      for (const { over } of previews.values()) over.abort();
    },
  };
}
