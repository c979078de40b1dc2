/** The kinds of file that the reader knows. Each is the default export of one file in `formats/`. */
import { lazy } from '../lib/async.ts';
import { loadFolder } from '../lib/modules.ts';
import { sniffMediaType } from '../platform/files/media-type.ts';
import { unsupported } from './files/refusals.ts';
import type { Grey } from './ocr/grey.ts';
import type { PageRow } from './page.ts';
import type { Reading } from './reading.ts';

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

/** What a file holds. A format gives whichever of these it has. */
export interface FileContent {
  /** Plain text, with tabs between the cells of a table. */
  text?: string;
  /** They are its preview, and are read where it has no `text`. */
  pages?: FilePage[];
  /** What the file states as data. It beats whatever the rules find. */
  fields?: Partial<Reading>;
  close?(): Promise<void>;
}

export interface FileFormat {
  /** Asked after all others, because their files would pass for its own. */
  isFallback?: boolean;
  /** The media type under which a model takes the file as it is. Without one, a model gets its text or its pictures. */
  modelMediaType?: string;
  /** Judges by content, never by name. It is asked of every file, so it must be quick. */
  recognises(file: { bytes: Uint8Array; mediaType: string }): boolean;
  /** Runs in a worker process. Import heavy libraries here, so that other files do not wait for them. */
  open(bytes: Uint8Array): Promise<FileContent>;
}

const formats = lazy(() => loadFolder<FileFormat>(new URL('formats/', import.meta.url)));

export async function formatOf(bytes: Uint8Array): Promise<FileFormat> {
  const file = { bytes, mediaType: sniffMediaType(bytes) };
  const fitting = (await formats()).filter((format) => format.recognises(file));
  const format = fitting.find(({ isFallback }) => !isFallback) ?? fitting[0];
  if (!format) throw unsupported();
  return format;
}

export async function withContent<T>(
  bytes: Uint8Array,
  use: (content: FileContent, format: FileFormat) => Promise<T>,
): Promise<T> {
  const format = await formatOf(bytes);
  const content = await format.open(bytes);
  try {
    return await use(content, format);
  } finally {
    await content.close?.();
  }
}
