import type { Message } from '../agents/message.ts';
import type { Deliver } from '../agents/outbox.ts';
import { replyOf } from '../agents/reply.ts';
import { fromNow, MINUTE_MS } from '../src/lib/dates.ts';
import { isRefusal } from '../src/lib/errors.ts';
import { type Localizer, localizerFor } from '../src/lib/localizer.ts';
import { type FileRef, readFileBytes } from '../src/platform/files/files.ts';
import { publicUrl } from '../src/platform/settings.ts';
import type { MessageRef, OutgoingMessage } from './channel.ts';
import type { ChannelContext } from './channel-context.ts';
import { buttonsAsText, showsButtons } from './choices.ts';
import type { Post } from './posts.ts';
import type { Previews } from './previews.ts';
import { splitText } from './split.ts';

/** A platform may silently drop a late edit, and nobody would scroll up to see one. */
const EDITABLE_MS = 10 * MINUTE_MS;

type Part = OutgoingMessage | FileRef;

/** Sends one reply, part by part. Each part is noted as it leaves, so a second run goes on where the first stopped. */
export function createDelivery(context: ChannelContext, previews: Previews): Deliver {
  const { name, channel, services, inbox, links, posts } = context;

  function partsOf(message: Message, localizer: Localizer): Part[] {
    const { text, buttons, files } = replyOf(message, localizer.locale, services);
    const hasButtons = showsButtons(channel, buttons);
    const whole = hasButtons ? text : `${text}\n\n${buttonsAsText(message, buttons, localizer)}`;
    const texts = splitText(whole.trim() || (buttons.length ? '…' : ''), channel.maxCharacters);
    const carriesButtons = (index: number) => hasButtons && index === texts.length - 1;
    const { locale } = localizer;
    return [...texts.map((text, index) => ({ text, locale, buttons: carriesButtons(index) ? buttons : [] })), ...files];
  }

  async function sendText(chatId: string, outgoing: OutgoingMessage, preview?: Post): Promise<MessageRef> {
    if (!channel.edit || !preview || preview.postedAt < fromNow(-EDITABLE_MS)) return channel.send(chatId, outgoing);
    return channel.edit(chatId, preview.ref, outgoing).then(
      () => preview.ref,
      () => channel.send(chatId, outgoing),
    );
  }

  function sendLink(chatId: string, file: FileRef, message: Message, { t }: Localizer): Promise<MessageRef> {
    const url = `${publicUrl(services.settings)}/api/chat/messages/${message.id}/files/${file.sha256}`;
    return channel.send(chatId, { text: t('bots.fileNotSent', { name: file.name, url }) });
  }

  async function sendFile(chatId: string, file: FileRef, message: Message, localizer: Localizer): Promise<MessageRef> {
    try {
      return await channel.sendFile(chatId, { ...file, bytes: await readFileBytes(services.files, file.sha256) });
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return sendLink(chatId, file, message, localizer);
    }
  }

  async function sendParts(chatId: string, message: Message, localizer: Localizer): Promise<void> {
    const earlier = await posts.of(message.id);
    const preview = earlier.find(({ role }) => role === 'preview');
    for (const [part, content] of partsOf(message, localizer).entries()) {
      if (earlier.some((post) => post.role === 'reply' && post.part === part)) continue;
      const isText = 'text' in content;
      const refusals = earlier.filter((post) => post.role === 'undelivered' && post.part === part && post.isFinal);
      // A file has a second chance, as a link.
      if (refusals.length >= (isText ? 1 : 2)) continue;
      const ref = await (isText
        ? sendText(chatId, content, part ? undefined : preview)
        : (refusals.length ? sendLink : sendFile)(chatId, content, message, localizer));
      await posts.note(message, ref, { role: 'reply', part, hasButtons: isText && Boolean(content.buttons?.length) });
    }
  }

  async function removeUsedButtons(chatId: string, { press, personId }: Message, localizer: Localizer): Promise<void> {
    const offer = press && (await inbox.messages.get(press.split('.')[0] ?? ''));
    if (!offer || offer.personId !== personId || offer.chatId !== chatId) return;
    const post = (await posts.of(offer.id)).find((found) => found.role === 'reply' && found.hasButtons);
    const open = replyOf(offer, localizer.locale, services).buttons.filter(({ used }) => !used);
    if (post) await channel.setButtons?.(chatId, post.ref, open);
  }

  return async (message) => {
    await previews.settle(message.id);
    const person = await services.people.viewer(message.personId);
    const link = (await links.of(message.personId)).find((it) => it.channel === name && it.chatId === message.chatId);
    // Whoever has this chat now is no longer entitled to the reply.
    if (!person || !link) return true;
    if ((await channel.isReachable?.(link.chatId)) === false) {
      await channel.invite?.(link.chatId);
      return false;
    }
    const localizer = localizerFor(person.locale);
    await sendParts(link.chatId, message, localizer).catch((err: unknown) => {
      if (!isRefusal(err)) throw err;
      services.log.warn(
        { err, channel: name, messageId: message.id },
        'A reply was refused and will not be sent again',
      );
    });
    removeUsedButtons(link.chatId, message, localizer).catch((err) =>
      services.log.debug({ err }, 'Could not remove a button'),
    );
    return true;
  };
}
