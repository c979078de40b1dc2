/** A photo sent in HD comes twice: an ordinary one at once, and the sharp one as its child when that is uploaded. */
import { normalizeMessageContent, proto, type WAMessage } from '@whiskeysockets/baileys';
import type { AcceptOptions, Arrival } from '../channel.ts';
import { associationOf } from './messages.ts';

/** After this long the ordinary photo is filed, and a later child dropped. */
const AWAIT_OTHER_HALF_MS = 10_000;

/** Gives both halves one key, so that they are filed once: the child's pixels, with the parent's caption and place. */
export function joinHdPhoto({ message }: WAMessage, arrival: Arrival): [Arrival, AcceptOptions?] {
  const { associationType, parentMessageKey } = associationOf(message) ?? {};
  const parent = parentMessageKey?.id;
  if (parent && associationType === proto.MessageAssociation.AssociationType.HD_IMAGE_DUAL_UPLOAD) {
    const merge = (held: Arrival): Arrival => ({ ...held, media: arrival.media ?? held.media });
    return [
      { ...arrival, key: parent, ref: parent },
      { holdMs: AWAIT_OTHER_HALF_MS, merge },
    ];
  }
  const photo = normalizeMessageContent(message)?.imageMessage;
  if (!photo || arrival.edited) return [arrival];
  const isParent = photo.contextInfo?.pairedMediaType === proto.ContextInfo.PairedMediaType.SD_IMAGE_PARENT;
  const merge = (held: Arrival): Arrival => ({ ...arrival, media: held.media });
  return [arrival, { holdMs: isParent ? AWAIT_OTHER_HALF_MS : undefined, merge }];
}
