import { LIMITS, tooLarge } from '../../lib/limits.ts';
import { shorten } from '../../lib/text.ts';
import type { FileRef, Files } from './files.ts';
import { sniffMediaType } from './media-type.ts';

export interface IncomingFile {
  name: string;
  bytes: Uint8Array;
}

export const cleanFileName = (name: string): string =>
  shorten(name.replace(/^.*[/\\]/s, '').replace(/\p{Cc}/gu, ''), 200) || 'file';

/** Keeps what a person sent, untouched, whatever it turns out to be. */
export async function keepFile(files: Files, { name, bytes }: IncomingFile): Promise<FileRef> {
  const cleanName = cleanFileName(name);
  if (bytes.length > LIMITS.uploadBytes) throw tooLarge(cleanName, LIMITS.uploadBytes);
  return { ...(await files.put(bytes)), name: cleanName, mediaType: sniffMediaType(bytes) };
}
