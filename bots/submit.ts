/** Turns what a linked person sent into a message in the inbox. */

import type { ChatLink } from '../agents/chat-links.ts';
import { ArsipError, isOutage, isRefusal } from '../src/lib/errors.ts';
import { idFrom } from '../src/lib/ids.ts';
import type { Localizer } from '../src/lib/localizer.ts';
import type { FileRef } from '../src/platform/files/files.ts';
import { keepFile } from '../src/platform/files/incoming.ts';
import { shouldRetry } from '../src/platform/jobs/retry.ts';
import type { ArrivalBatch } from './arrivals.ts';
import type { Arrival, ChannelFile } from './channel.ts';
import type { ChannelContext } from './channel-context.ts';
import { chosenBy } from './choices.ts';

const EXCUSES = { edit: 'bots.editNotApplied', unknown: 'bots.unreadable', unsupported: 'bots.unsupported' } as const;

const isUnreadable = ({ unsupported, withheld }: Arrival): boolean => Boolean(unsupported || withheld);

interface SenderContext {
  link: ChatLink;
  localizer: Localizer;
  /** A file that still cannot be fetched is now given up, and the person told. */
  isLast: boolean;
}

export async function submit(context: ChannelContext, batch: ArrivalBatch, from: SenderContext): Promise<void> {
  // A caption may state an amount, so items that were captioned one by one are not thrown together.
  const captions = new Set(batch.map(({ text }) => text).filter(Boolean));
  const messages = captions.size > 1 ? batch.map((arrival): ArrivalBatch => [arrival]) : [batch];
  for (const message of messages) await submitOne(context, message, from);
}

async function submitOne(context: ChannelContext, batch: ArrivalBatch, from: SenderContext): Promise<void> {
  const { name, inbox, posts } = context;
  const { personId, chatId } = from.link;
  const address = { channel: name, chatId, personId };
  const tell = (cause: string, text: string) => inbox.tell(address, cause, { text });

  const unreadable = batch.find(isUnreadable);
  if (unreadable) await tell(unreadable.key, from.localizer.t(EXCUSES[unreadable.withheld ?? 'unsupported']));
  const items = batch.filter((item) => !isUnreadable(item));
  const [first] = items;
  if (!first) return;

  const earlier = await posts.find(personId, first.ref);
  // Its own edit came first, and stands in its place.
  if (earlier?.role === 'sent' && !first.edited && !first.media) return;
  const original = first.edited && earlier?.role === 'sent' ? earlier : null;
  const media = items.flatMap((item) => (item.media && item.media.id !== original?.mediaId ? item.media : []));
  const text = items.find((item) => item.text)?.text ?? '';
  // Platforms also report edits that change nothing to be seen.
  if (original && !media.length && (!text || idFrom(text) === original.textDigest)) return;

  const tellOfDelay = () => tell(`delay:${first.key}`, from.localizer.t('bots.fileDelayed'));
  const fetched = await Promise.all(media.map((file) => fetchFile(context, file, from, tellOfDelay)));
  const faults = fetched.filter((result) => typeof result === 'string');
  const attachments = fetched.filter((result) => typeof result !== 'string');
  if (faults.length) await tell(`files:${first.key}`, faults.join('\n'));
  // A caption without its file would be taken for a typed expense.
  if (media.length && !attachments.length) return;

  const replyTo = first.replyTo ? (await posts.find(personId, first.replyTo))?.messageId : undefined;
  const press = first.press ?? (await chosenBy(context, first, { ...address, replyTo }));
  const message = await inbox
    .receive({
      ...address,
      externalId: idFrom(...items.map(({ key }) => key)),
      text: press ? '' : text,
      sentAt: first.sentAt,
      attachments,
      replyTo,
      editOf: original?.messageId,
      press,
    })
    .catch(async (error: unknown) => {
      if (!isRefusal(error)) throw error;
      await tell(first.key, from.localizer.say(error.phrase));
    });
  if (!message || first.press) return;
  for (const item of items) await posts.note(message, item.ref, roleOf(item, original?.mediaId));
}

function roleOf({ text, media }: Arrival, earlierMediaId: string | null = null) {
  return { role: 'sent' as const, textDigest: idFrom(text), mediaId: media?.id ?? earlierMediaId };
}

/** The stored file, or what to tell the person instead. */
async function fetchFile(
  { name, channel, services }: ChannelContext,
  media: ChannelFile,
  from: SenderContext,
  tellOfDelay: () => Promise<unknown>,
): Promise<FileRef | string> {
  try {
    const bytes = await channel.download(media);
    return await keepFile(services.files, { name: media.name, bytes }).catch(async (error: unknown) => {
      // Their later messages wait behind this one, so the chat would seem dead.
      if (isOutage(error)) await tellOfDelay();
      throw error;
    });
  } catch (err) {
    if (shouldRetry(err, { isLast: from.isLast, outlastsOutage: true })) throw err;
    services.log.warn({ err, channel: name }, 'Gave up on a file');
    const megabytes = err instanceof ArsipError && err.details?.megabytes;
    const { t } = from.localizer;
    return megabytes
      ? t('bots.fileTooLarge', { name: media.name, megabytes: String(megabytes) })
      : t('bots.fileNotFetched', { name: media.name });
  }
}
