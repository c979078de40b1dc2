/** Buffers are files of JSON lines, a batch on each, so that they are written and read with flat memory. */
import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';

const LINE_FEED = 10;

export async function* readJsonLines<T>(chunks: AsyncIterable<Buffer>): AsyncGenerator<T> {
  let pending: Buffer[] = [];
  for await (const chunk of chunks) {
    let start = 0;
    for (let end = chunk.indexOf(LINE_FEED); end >= 0; end = chunk.indexOf(LINE_FEED, start)) {
      yield JSON.parse(Buffer.concat([...pending, chunk.subarray(start, end)]).toString());
      pending = [];
      start = end + 1;
    }
    pending.push(chunk.subarray(start));
  }
}

export async function writeJsonLines(path: string, values: AsyncIterable<unknown>): Promise<void> {
  async function* lines(): AsyncGenerator<string> {
    for await (const value of values) yield `${JSON.stringify(value)}\n`;
  }
  await pipeline(lines, createWriteStream(path, { mode: 0o600 }));
}
