import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { sha256 } from '../../../src/lib/ids.ts';
import { readFileBytes } from '../../../src/platform/files/files.ts';

/** What every adapter of the files port must do. `here` and `there` are two processes on the same files. */
export function filesContract(here, there) {
  const listed = () => Readable.from(there.files.list()).toArray();

  test.for([0, 1, 255 * 1024, 17 * 1024 * 1024])('%i bytes come back the same, in another process', async (size) => {
    const bytes = randomBytes(size);
    expect(await here.files.put(bytes)).toEqual({ sha256: sha256(bytes), size });
    expect((await readFileBytes(there.files, sha256(bytes))).equals(bytes)).toBe(true);
  });

  test('a stream is named by the whole of its content', async () => {
    const stream = Readable.from(['sam', 'ple'].map((text) => new TextEncoder().encode(text)));
    expect(await here.files.put(stream)).toEqual({ sha256: sha256('sample'), size: 6 });
    expect(String(await readFileBytes(here.files, sha256('sample')))).toBe('sample');
  });

  test('the same content stored many times at once is kept once', async () => {
    const bytes = randomBytes(300_000);
    await Promise.all([here, there, here, there].map(({ files }) => files.put(bytes)));
    expect((await listed()).filter((name) => name === sha256(bytes))).toHaveLength(1);
    expect((await readFileBytes(here.files, sha256(bytes))).equals(bytes)).toBe(true);
  });

  test('a stream that breaks leaves no file', async () => {
    const before = await listed();
    async function* breaking() {
      yield randomBytes(600_000);
      throw new Error('The sender left');
    }
    await expect(here.files.put(breaking())).rejects.toThrow('The sender left');
    expect(await listed()).toEqual(before);
  });

  test('a removed file is missing, and removing it again is harmless', async () => {
    const { sha256: name } = await here.files.put(randomBytes(10));
    await here.files.remove(name);
    await here.files.remove(name);
    await expect(there.files.open(name)).rejects.toMatchObject({ code: 'file.missing' });
    expect(await listed()).not.toContain(name);
  });

  test('a name that is no hash opens nothing', async () => {
    await expect(here.files.open('../arsip.db')).rejects.toMatchObject({ code: 'file.missing' });
  });
}
