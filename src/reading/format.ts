/** The kinds of file that the reader knows. Each is the default export of one file in `formats/`. */
import { lazy } from '../lib/async.ts';
import { decodeStart } from '../lib/encoding.ts';
import { loadFolder } from '../lib/modules.ts';
import { sniffMediaType } from '../platform/files/media-type.ts';
import { unsupported } from './files/refusals.ts';
import type { Grey } from './ocr/grey.ts';
import type { PageRow } from './page.ts';
import type { Reading, ReadingDefaults } from './reading.ts';

/** One side of a paper: a PDF's page, or a photo. */
export interface FilePage {
  /** The text layer. Empty when there is none, or when it is garbage. */
  rows(): Promise<PageRow[]>;
  /** Whether a picture fills the page. A text layer over one is some scanner's OCR, and no better than ours. */
  isScan(): Promise<boolean>;
  hasPicture(): Promise<boolean>;
  grey(): Promise<Grey>;
  jpeg(maxPixels: number): Promise<Uint8Array>;
}

/** An attachment, or an entry of an archive. */
export interface InnerFile {
  name: string;
  size: number;
  /** A picture set in the text. Most are logos, so it is read only when nothing else has a total. */
  isIllustration?: boolean;
  unpack(): Promise<Uint8Array>;
}

/** What a file states as data, so that no rule has to find it. */
export interface StatedFields extends Omit<Reading, 'topic' | 'category'> {
  /** Its other sums, which its page may show more boldly than the total. */
  otherAmounts: string[];
}

/** What a file holds. A format gives whichever of these it has. */
export interface FileContent {
  /** Plain text, with tables laid out in columns. */
  text?: string;
  /** Shown and searched above the text, but not read for fields. */
  heading?: string;
  /** What stands in for a field that the text leaves open. */
  hints?: Partial<Pick<Reading, 'vendor' | 'date'>>;
  /** A mail's subject, which may say what the text leaves unsaid: that it is a receipt, and whose. */
  subject?: string;
  /** The text is a table. It is a list to import, unless it is titled as a paper. */
  isTable?: boolean;
  /** The text of a workbook, sheet by sheet. Any of them may be the paper. */
  sheets?: string[];
  pages?: FilePage[];
  /** These pages, counted from 0, as a PDF of their own. */
  cut?(first: number, last: number): Promise<Uint8Array>;
  /** They beat the pages, which are only checked against them. */
  fields?: StatedFields;
  files?: InnerFile[];
  close?(): Promise<void>;
}

/** What a format judges by. A file's name is never part of it. */
export interface FileSigns {
  mediaType: string;
  /** How it begins, if it is text. */
  start: string;
  /** The names in it, if it is a ZIP. */
  entries: string[];
}

/** Who the file is opened for. */
export type FileAudience = Pick<ReadingDefaults, 'locale' | 'currency' | 'office'>;

export interface FileFormat {
  /** Asked after all others, because their files would pass for its own. */
  isFallback?: boolean;
  /** A file of this kind may be a sheet to import instead. */
  mayBeSheet?: boolean;
  /** Its preview is its text, drawn on pages. Otherwise that is its `pages`, if it has any. */
  drawsText?: boolean;
  /** The media type under which a model takes the file as it is. Without one, a model gets its text or its pictures. */
  modelMediaType?: string;
  recognises(signs: FileSigns): boolean;
  /** Runs in a worker process. Import heavy libraries here, so that other files do not wait for them. */
  open(bytes: Uint8Array, audience: FileAudience): Promise<FileContent>;
}

const formats = lazy(() => loadFolder<FileFormat>(new URL('formats/', import.meta.url)));

async function signsOf(bytes: Uint8Array): Promise<FileSigns> {
  const mediaType = sniffMediaType(bytes);
  const mayBeText = mediaType === 'text/plain' || mediaType === 'application/octet-stream';
  const entries = mediaType === 'application/zip' ? await (await import('./files/archive.ts')).openArchive(bytes) : [];
  return { mediaType, start: mayBeText ? decodeStart(bytes) : '', entries: entries.map(({ name }) => name) };
}

export async function formatOf(bytes: Uint8Array): Promise<FileFormat> {
  const signs = await signsOf(bytes);
  const fitting = (await formats()).filter((format) => format.recognises(signs));
  const format = fitting.find(({ isFallback }) => !isFallback) ?? fitting[0];
  if (!format) throw unsupported();
  return format;
}

export async function withContent<T>(
  bytes: Uint8Array,
  audience: FileAudience,
  use: (content: FileContent, format: FileFormat) => Promise<T>,
): Promise<T> {
  const format = await formatOf(bytes);
  const content = await format.open(bytes, audience);
  try {
    return await use(content, format);
  } finally {
    await content.close?.();
  }
}
