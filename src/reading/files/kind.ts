import { LIMITS, tooLarge } from '../../lib/limits.ts';
import { sniffMediaType } from '../../platform/files/media-type.ts';
import { empty, unsupported } from './refusals.ts';

export type FileKind = 'photo' | 'pdf' | 'text';

/** Judged by content. `text` is whatever has no signature; decoding it decides whether it is text. */
export function kindOf(bytes: Uint8Array): FileKind | null {
  const type = sniffMediaType(bytes);
  if (type.startsWith('image/')) return 'photo';
  if (type === 'application/pdf') return 'pdf';
  return type === 'text/plain' || type === 'application/octet-stream' ? 'text' : null;
}

export function requireReadable(bytes: Uint8Array): FileKind {
  if (!bytes.length) throw empty();
  if (bytes.length > LIMITS.documentBytes) throw tooLarge('This file', LIMITS.documentBytes);
  const kind = kindOf(bytes);
  if (!kind) throw unsupported();
  return kind;
}
