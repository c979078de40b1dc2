/** Phones send an edit encrypted once more, under the secret of the message that it changes. Baileys leaves it shut. */
import { hkdfSync } from 'node:crypto';
import { aesDecryptGCM, normalizeMessageContent, proto, type WAMessage } from '@whiskeysockets/baileys';

type SealedEdit = proto.Message.ISecretEncryptedMessage;

export function sealedEditIn({ message }: WAMessage): SealedEdit | undefined {
  const sealed = normalizeMessageContent(message)?.secretEncryptedMessage;
  return sealed?.secretEncType === proto.Message.SecretEncryptedMessage.SecretEncType.MESSAGE_EDIT ? sealed : undefined;
}

export function editSecretOf({ message }: WAMessage): Uint8Array | undefined {
  const secret = (message?.messageContextInfo ?? normalizeMessageContent(message)?.messageContextInfo)?.messageSecret;
  return secret?.length ? secret : undefined;
}

/** The new content, or null. The key names the author and the editor, each by either of the sender's ids. */
export function openEdit(sealed: SealedEdit, secret: Uint8Array, senderIds: string[]): proto.IMessage | null {
  const { targetMessageKey, encPayload, encIv } = sealed;
  if (!encPayload || !encIv) return null;
  for (const people of senderIds.flatMap((author) => senderIds.map((editor) => author + editor))) {
    const key = Buffer.from(hkdfSync('sha256', secret, '', `${targetMessageKey?.id}${people}Message Edit`, 32));
    try {
      const content = proto.Message.decode(aesDecryptGCM(encPayload, key, encIv, Buffer.alloc(0)));
      return content.protocolMessage?.editedMessage ?? content;
    } catch {
      // Sealed under another pair of ids.
    }
  }
  return null;
}
