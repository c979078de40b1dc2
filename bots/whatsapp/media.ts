/** Baileys' own download goes to any host that a message names, takes any size and checks nothing, so it is not used. */
import { createDecipheriv } from 'node:crypto';
import { getMediaKeys, proto, toNumber, type WAMessage, type WAMessageKey } from '@whiskeysockets/baileys';
import { MINUTE_MS } from '../../src/lib/dates.ts';
import { ArsipError } from '../../src/lib/errors.ts';
import { sha256 } from '../../src/lib/ids.ts';
import { LIMITS } from '../../src/lib/limits.ts';
import { pause } from '../../src/lib/pause.ts';
import type { ChannelFile } from '../channel.ts';
import { download, fileTooLarge } from '../download.ts';

const MEDIA_ORIGIN = /^https:\/\/[a-z0-9.-]+\.whatsapp\.net$/;
const MAC_BYTES = 10;
const PADDING_BYTES = 16;
const KINDS = ['image', 'document', 'audio'] as const;

const unusable = (why: string): ArsipError => new ArsipError('invalid', 'media.unusable', `A WhatsApp file ${why}.`);

function attachmentOf(content?: proto.IMessage | null) {
  const [attachment] = KINDS.flatMap((kind) => {
    const file = content?.[`${kind}Message`];
    return file ? { kind, file } : [];
  });
  return attachment;
}

export function mediaOf(key: WAMessageKey, content: proto.IMessage): ChannelFile | undefined {
  const attachment = attachmentOf(content);
  if (!attachment) return;
  const { kind, file } = attachment;
  const fallbackName = { image: `photo-${key.id}.jpg`, audio: `voice-${key.id}.ogg`, document: `file-${key.id}` }[kind];
  const message = proto.WebMessageInfo.encode({ key, message: { [`${kind}Message`]: file } }).finish();
  return {
    id: key.id ?? '',
    name: content.documentMessage?.fileName || fallbackName,
    source: Buffer.from(message).toString('base64'),
  };
}

/** `reupload` asks the sender's phone for a file that has expired on the server. */
export async function downloadMedia(
  { source }: ChannelFile,
  reupload: (message: WAMessage) => Promise<WAMessage>,
): Promise<Buffer> {
  const message = proto.WebMessageInfo.decode(Buffer.from(source, 'base64')) as WAMessage;
  const bytes = await fetchChecked(message);
  if (bytes) return bytes;
  const answered = new AbortController();
  const renewed = await Promise.race([reupload(message).catch(() => null), pause(MINUTE_MS, answered.signal)]);
  answered.abort();
  const fresh = renewed && (await fetchChecked(renewed));
  if (!fresh) throw unusable('has expired');
  return fresh;
}

async function fetchChecked({ message }: WAMessage): Promise<Buffer | null> {
  const attachment = attachmentOf(message);
  const { directPath, url, mediaKey, fileLength, fileSha256 } = attachment?.file ?? {};
  if (!attachment || !mediaKey?.length || !fileSha256?.length) throw unusable('lacks its key or its hash');
  if (toNumber(fileLength) > LIMITS.documentBytes) throw fileTooLarge(LIMITS.documentBytes);
  const address = directPath ? `https://mmg.whatsapp.net${directPath}` : (url ?? '');
  if (!URL.canParse(address) || !MEDIA_ORIGIN.test(new URL(address).origin)) throw unusable('is on a foreign host');

  const encrypted = await download(address, LIMITS.documentBytes + PADDING_BYTES + MAC_BYTES);
  if (!encrypted) return null;
  const bytes = decrypt(encrypted, await getMediaKeys(mediaKey, attachment.kind));
  if (!bytes || sha256(bytes) !== Buffer.from(fileSha256).toString('hex')) throw unusable('does not match its hash');
  return bytes;
}

function decrypt(encrypted: Buffer, { cipherKey, iv }: { cipherKey: Uint8Array; iv: Uint8Array }): Buffer | null {
  try {
    const decipher = createDecipheriv('aes-256-cbc', cipherKey, iv);
    return Buffer.concat([decipher.update(encrypted.subarray(0, -MAC_BYTES)), decipher.final()]);
  } catch {
    return null;
  }
}
