import { Readable } from 'node:stream';
import type { FileRef, Files } from '../../src/platform/files/files.ts';

// Anything else, HTML and SVG above all, must never be rendered on Arsip's origin.
const SAFE_TO_SHOW = new Set(['image/jpeg', 'image/png', 'image/webp', 'image/gif', 'application/pdf']);

function downloadHeaders({ name, mediaType }: Pick<FileRef, 'name' | 'mediaType'>): Record<string, string> {
  const ascii = name.replace(/[^\w .()-]/g, '_');
  const encoded = [...Buffer.from(name)].map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('');
  const disposition = SAFE_TO_SHOW.has(mediaType) ? 'inline' : 'attachment';
  return {
    'content-type': mediaType,
    'content-disposition': `${disposition}; filename="${ascii}"${ascii === name ? '' : `; filename*=UTF-8''${encoded}`}`,
    'cache-control': 'private, no-cache',
  };
}

/** For a file that is made on request, and not stored. */
export const downloadBytes = (file: Pick<FileRef, 'name' | 'mediaType'> & { bytes: Uint8Array }): Response =>
  new Response(Buffer.from(file.bytes), { headers: downloadHeaders(file) });

export async function download(files: Files, file: FileRef): Promise<Response> {
  const body = Readable.toWeb(await files.open(file.sha256)) as ReadableStream;
  return new Response(body, { headers: { ...downloadHeaders(file), 'content-length': String(file.size) } });
}
