import { createReadStream, createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { ReadableStream } from 'node:stream/web';
import { withScratch } from '../../lib/scratch.ts';
import { parseXml, textAt, textsAt } from '../../lib/xml.ts';
import { serviceDown } from '../servers.ts';
import { type Files, fileMissing, isSha256, measure } from './files.ts';
import type { Bucket } from './s3-bucket.ts';

/** An answer that breaks off is an outage too, so that a job waits for S3 and does not give its file up. */
async function* chunksOf({ body }: Response): AsyncGenerator<Uint8Array> {
  try {
    if (body) yield* body as ReadableStream<Uint8Array>;
  } catch {
    throw serviceDown('S3');
  }
}

/**
 * Each file is one object, which S3 makes whole or not at all. Those from before there was a bucket stay in `earlier`
 * and are read from there, so that setting S3_URL loses nothing.
 */
export function openS3Files(bucket: Bucket, earlier: Files): Files {
  async function* objects(): AsyncGenerator<string> {
    for (let after: string | null = bucket.prefix; after !== null; ) {
      const query = { 'list-type': '2', prefix: bucket.prefix, ...(after && { 'start-after': after }) };
      const page = await bucket.send('GET', null, { query, absentIs: 'NoSuchBucket' });
      const listing = page ? parseXml(await text(chunksOf(page))) : undefined;
      const keys = textsAt(listing, 'Contents/Key');
      yield* keys.map((key) => key.slice(bucket.prefix.length)).filter(isSha256);
      after = textAt(listing, 'IsTruncated') === 'true' ? (keys.at(-1) ?? null) : null;
    }
  }

  async function download(sha256: string): Promise<Readable> {
    const object = isSha256(sha256) && (await bucket.send('GET', sha256, { absentIs: 'NoSuchKey' }));
    if (!object) throw fileMissing(sha256);
    return Readable.from(chunksOf(object), { objectMode: false });
  }

  return {
    // An object's name and length come before its bytes, so the content is first measured on its way to a draft.
    put: (content) =>
      withScratch(async (folder) => {
        const draft = join(folder, 'draft');
        const measured = await measure(content, (chunks) => pipeline(chunks, createWriteStream(draft)));
        await bucket.send('PUT', measured.sha256, { upload: { ...measured, open: () => createReadStream(draft) } });
        return measured;
      }),
    open: (sha256) =>
      earlier.open(sha256).catch((error) => (error.code === 'file.missing' ? download(sha256) : Promise.reject(error))),
    async *list() {
      const seen = new Set<string>();
      for await (const sha256 of earlier.list()) seen.add(sha256);
      yield* seen;
      for await (const sha256 of objects()) if (!seen.has(sha256)) yield sha256;
    },
    async remove(sha256) {
      await earlier.remove(sha256);
      if (isSha256(sha256)) await bucket.send('DELETE', sha256, { absentIs: 'NoSuchKey' });
    },
  };
}
