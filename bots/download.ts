import { MINUTE_MS } from '../src/lib/dates.ts';
import { ArsipError } from '../src/lib/errors.ts';
import { MEGABYTE } from '../src/lib/limits.ts';

export function fileTooLarge(limitBytes: number): ArsipError {
  const megabytes = Math.floor(limitBytes / MEGABYTE);
  return new ArsipError('tooLarge', 'media.too_large', `The file is larger than ${megabytes} MB.`, { megabytes });
}

/** Fetches a file from that very address. Null when it is no longer there. No error names the address, which may hold a token. */
export async function download(
  url: string | URL,
  limitBytes: number,
  headers: Record<string, string> = {},
): Promise<Buffer | null> {
  const response = await fetch(url, { headers, redirect: 'manual', signal: AbortSignal.timeout(2 * MINUTE_MS) });
  if (!response.ok) {
    await response.body?.cancel();
    if ([403, 404, 410].includes(response.status)) return null;
    throw new Error(`The file server answered ${response.status}.`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > limitBytes) throw fileTooLarge(limitBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
