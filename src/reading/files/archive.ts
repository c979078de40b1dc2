/** A ZIP in memory. Word and OpenDocument files are ZIPs too. */
import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import { crc32 } from 'node:zlib';
import yauzl, { type Entry, type ZipFile } from 'yauzl';
import { asBuffer, decodeMarkup } from '../../lib/encoding.ts';
import { ArsipError } from '../../lib/errors.ts';
import { parseXml, XML_LIMITS, type XmlElement } from '../../lib/xml.ts';
import type { InnerFile } from '../format.ts';
import { damagedFile, lockedFile, tooLargeUnpacked, tooManyFiles } from './refusals.ts';

/** Folders and a desktop's own files count here, so it is well above the limit on documents. */
const MAX_ENTRIES = 5000;

function damaged(error?: unknown): never {
  throw error instanceof ArsipError ? error : damagedFile();
}

/** A Mac writes names in UTF-8 without saying so. */
function nameOf({ generalPurposeBitFlag: flags, fileNameRaw: raw, extraFields }: Entry): string {
  return isUtf8(raw) ? raw.toString().replaceAll('\\', '/') : yauzl.getFileNameLowLevel(flags, raw, extraFields, false);
}

/** yauzl stops an entry that outgrows its stated size, so `size` can be trusted. */
async function unpack(zip: ZipFile, entry: Entry): Promise<Uint8Array> {
  if (entry.generalPurposeBitFlag & 1) throw lockedFile();
  const bytes = await zip.openReadStreamPromise(entry).then(buffer).catch(damaged);
  return crc32(bytes) === entry.crc32 ? bytes : damaged();
}

/** Reads the directory alone. No name is ever used as a path, so an odd one does no harm. */
export async function openArchive(bytes: Uint8Array): Promise<InnerFile[]> {
  try {
    const zip = await yauzl.fromBufferPromise(asBuffer(bytes), { decodeStrings: false, autoClose: false });
    if (zip.entryCount > MAX_ENTRIES) throw tooManyFiles();
    const files: InnerFile[] = [];
    for await (const entry of zip.eachEntry())
      files.push({ name: nameOf(entry), size: entry.uncompressedSize, unpack: () => unpack(zip, entry) });
    return files.filter(({ name }) => !name.endsWith('/'));
  } catch (error) {
    return damaged(error);
  }
}

/** The XML parts whose names match, in the order of their names. */
export async function xmlParts(entries: InnerFile[], names: RegExp): Promise<XmlElement[]> {
  const parts = entries.filter(({ name }) => names.test(name)).sort((a, b) => a.name.localeCompare(b.name));
  const limit = XML_LIMITS.bytes;
  if (parts.reduce((sum, { size }) => sum + size, 0) > limit) throw tooLargeUnpacked(limit);
  return Promise.all(parts.map(async ({ unpack }) => parseXml(decodeMarkup(await unpack()))));
}

export const illustrationsIn = (entries: InnerFile[], folder: string): InnerFile[] =>
  entries.filter(({ name }) => name.startsWith(folder)).map((entry) => ({ ...entry, isIllustration: true }));
