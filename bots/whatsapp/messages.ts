/** Baileys' messages, as arrivals. */
import {
  getContentType,
  isJidGroup,
  isLidUser,
  isPnUser,
  jidDecode,
  jidNormalizedUser,
  normalizeMessageContent,
  proto,
  toNumber,
  type WAMessage,
} from '@whiskeysockets/baileys';
import { idFrom } from '../../src/lib/ids.ts';
import type { Arrival } from '../channel.ts';
import { mediaOf } from './media.ts';

/** Nobody waits for an answer to these. An album's own message only announces the photos that follow. */
const UNSPOKEN = new Set<keyof proto.IMessage>([
  'protocolMessage',
  'reactionMessage',
  'encReactionMessage',
  'pollUpdateMessage',
  'keepInChatMessage',
  'pinInChatMessage',
  'albumMessage',
]);

const { AssociationType } = proto.MessageAssociation;
/** Second forms of a message that has come already, and that Arsip has no use for. */
const EXTRA_FORMS = new Set([
  AssociationType.HD_VIDEO_DUAL_UPLOAD,
  AssociationType.HEVC_VIDEO_DUAL_UPLOAD,
  AssociationType.MOTION_PHOTO,
]);

/** None for Arsip's own messages, a status, a broadcast or a newsletter. */
export function senderIdsOf({ key }: WAMessage): string[] {
  if (key.fromMe) return [];
  const ids = isJidGroup(key.remoteJid ?? '')
    ? [key.participant, key.participantAlt]
    : [key.remoteJid, key.remoteJidAlt];
  const isPerson = (id?: string | null): id is string => Boolean(id && (isPnUser(id) || isLidUser(id)));
  return isPerson(ids[0]) ? ids.filter(isPerson).map(jidNormalizedUser) : [];
}

export function arrivalOf(
  message: WAMessage,
  { edited, senderIds, ownIds }: { edited: boolean; senderIds: string[]; ownIds: string[] },
): Arrival | null {
  const { id: ref, remoteJid, isViewOnce } = message.key;
  const chatId = senderIds.find(isPnUser) ?? senderIds[0];
  const content = normalizeMessageContent(message.message) ?? {};
  const type = getContentType(content);
  // One that could not be decrypted has no content yet, and comes again under the same id.
  if (!ref || !chatId || (type ? UNSPOKEN.has(type) : !isViewOnce)) return null;
  const association = associationOf(message.message);
  if (EXTRA_FORMS.has(association?.associationType ?? AssociationType.UNKNOWN)) return null;
  const albumId = association?.associationType === AssociationType.MEDIA_ALBUM && association.parentMessageKey?.id;

  const { conversation, extendedTextMessage: longText, imageMessage, documentMessage, audioMessage } = content;
  const written = conversation || longText?.text || (imageMessage ?? documentMessage)?.caption || '';
  const context = (longText ?? imageMessage ?? documentMessage ?? audioMessage)?.contextInfo;
  // An edit can change only the words.
  const media = edited ? undefined : mediaOf(message.key, content);
  const seconds = toNumber(message.messageTimestamp);
  const groupId = remoteJid && isJidGroup(remoteJid) ? remoteJid : undefined;
  const namesArsip = [context?.participant, ...(context?.mentionedJid ?? [])].some(
    (id) => id && ownIds.includes(jidNormalizedUser(id)),
  );
  // Older phones send an album as loose photos.
  const isLoosePhoto = media && imageMessage && !written && !groupId;
  return {
    key: edited ? `${ref}/edit/${seconds}/${idFrom(written)}` : ref,
    ref,
    sender: {
      ids: senderIds,
      chatId,
      name: isPnUser(chatId) ? `+${jidDecode(chatId)?.user}` : (message.pushName ?? ''),
    },
    sentAt: seconds ? new Date(seconds * 1000).toISOString() : undefined,
    text: ownIds.reduce((text, id) => text.replaceAll(`@${jidDecode(id)?.user}`, ''), written).trim(),
    media,
    album: albumId || (isLoosePhoto ? 'photos' : undefined),
    replyTo: context?.stanzaId ?? undefined,
    edited,
    forwarded: Boolean(context?.isForwarded),
    unsupported: !media && !written && !edited,
    group: groupId ? { chatId: groupId, addressed: namesArsip } : undefined,
  };
}

export function associationOf(message?: proto.IMessage | null): proto.IMessageAssociation | null | undefined {
  const inner = normalizeMessageContent(message);
  return message?.messageContextInfo?.messageAssociation ?? inner?.messageContextInfo?.messageAssociation;
}
