import { posix } from 'node:path';
import { pipeline } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { crc32, createInflateRaw } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { MEGABYTE } from '../../../lib/limits.ts';
import { damaged, locked, pastLimit, SHEET_LIMITS } from '../refusals.ts';
import { elementsOf } from './xml.ts';

const DEFLATE = 8;
const CHUNK_BYTES = 64 * 1024;
const MAX_PARTS = 20_000;
/** For the parts that are read whole: the list of sheets, the relationships and the styles. */
const MAX_SMALL_PART_BYTES = 32 * MEGABYTE;

export interface TextPiece {
  text: string;
  /** How much of the part has been read, from 0 to 1. */
  share: number;
}

/** The zip behind a workbook. It is opened by its directory, so the order of its parts does not matter. */
export interface Package {
  has(part: string): boolean;
  stream(part: string): AsyncIterable<TextPiece>;
  text(part: string): Promise<string>;
  /** The parts that one points at. `kind` is the last word of the relationship's type, such as `worksheet`. */
  relationsOf(part: string): Promise<{ id?: string; kind: string; part: string }[]>;
  close(): void;
}

const keyOf = (part: string): string => part.replace(/^\//, '').toLowerCase();

export async function openPackage(path: string): Promise<Package> {
  const zip = await yauzl.openPromise(path, { autoClose: false });
  const entries = new Map<string, Entry>();
  try {
    if (zip.entryCount > MAX_PARTS) throw pastLimit('unpackedBytes');
    for await (const entry of zip.eachEntry()) entries.set(keyOf(entry.fileName), entry);
    // A part that outgrows its stated size is stopped, so the statement can be trusted.
    const unpacked = [...entries.values()].reduce((sum, entry) => sum + entry.uncompressedSize, 0);
    if (unpacked > SHEET_LIMITS.unpackedBytes) throw pastLimit('unpackedBytes');
    if (unpacked > MAX_SMALL_PART_BYTES && unpacked > zip.fileSize * SHEET_LIMITS.growth) throw pastLimit('growth');
  } catch (error) {
    zip.close();
    throw error;
  }

  function entryOf(part: string): Entry {
    const entry = entries.get(keyOf(part));
    if (!entry) throw damaged(`its part ${posix.parse(part).name} is missing`);
    if (entry.isEncrypted()) throw locked();
    return entry;
  }

  async function* stream(part: string): AsyncGenerator<TextPiece> {
    const entry = entryOf(part);
    let decode: Decode | undefined;
    let checksum = 0;
    let bytesRead = 0;
    for await (const chunk of await unpack(zip, entry)) {
      decode ??= decoderFor(chunk);
      checksum = crc32(chunk, checksum);
      bytesRead += chunk.length;
      if (bytesRead > entry.uncompressedSize) throw damaged('a part is larger than it says');
      yield { text: decode(chunk), share: bytesRead / entry.uncompressedSize };
    }
    if (checksum !== entry.crc32) throw damaged('a checksum does not match');
  }

  async function text(part: string): Promise<string> {
    if (entryOf(part).uncompressedSize > MAX_SMALL_PART_BYTES) throw pastLimit('unpackedBytes');
    let whole = '';
    for await (const piece of stream(part)) whole += piece.text;
    return whole.trim();
  }

  const has = (part: string): boolean => entries.has(keyOf(part));

  return {
    has,
    stream,
    text,
    async relationsOf(part) {
      const folder = posix.dirname(part);
      const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
      const relations = has(list) ? elementsOf(await text(list)).filter(({ name }) => name === 'Relationship') : [];
      return relations.map(({ attributes: { Id: id, Type: type = '', Target: target = '' } }) => ({
        id,
        kind: posix.basename(type),
        part: posix.resolve('/', folder, target.replaceAll('\\', '/')),
      }));
    },
    close: () => zip.close(),
  };
}

/** With zlib's own 16 kB chunks, as yauzl has them, the hand-overs cost more than the inflating. */
async function unpack(zip: ZipFile, entry: Entry): Promise<AsyncIterable<Buffer>> {
  if (entry.compressionMethod !== DEFLATE) return zip.openReadStreamPromise(entry);
  const packed = await zip.openReadStreamPromise(entry, { decodeFileData: false });
  return pipeline(packed, createInflateRaw({ chunkSize: CHUNK_BYTES }), () => {});
}

type Decode = (chunk: Buffer) => string;

/** One decoder for the whole part, since a chunk may end in the middle of a character. */
function decoderFor(firstChunk: Buffer): Decode {
  const decoder = new StringDecoder(firstChunk[0] === 0xff ? 'utf16le' : 'utf8');
  return (chunk) => decoder.write(chunk);
}
