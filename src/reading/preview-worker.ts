/** What can be had of a file without OCR: a picture of a page, what a model is given, and photos bound into one. */
import { MEGABYTE } from '../lib/limits.ts';
import { serveInPool } from '../lib/pool.ts';
import { MAX_SCANNED_PAGES, unsupported } from './files/refusals.ts';
import { type FileAudience, type FileContent, type FileFormat, type FilePage, withContent } from './format.ts';
import type { ModelInput } from './model/model-reader.ts';
import { pageText } from './page.ts';

/** Providers take 20 MB a request, after base64. */
const MAX_MODEL_BYTES = 14 * MEGABYTE;
const MODEL_PIXELS = 3000;

export type PreviewJob =
  | { wants: 'picture'; bytes: Uint8Array; audience: FileAudience; page: number; maxPixels: number }
  | { wants: 'modelInput'; bytes: Uint8Array; audience: FileAudience }
  | { wants: 'binding'; files: Uint8Array[]; audience: FileAudience };

export interface Preview {
  jpeg?: Uint8Array;
  pageCount?: number;
  /** Missing when a model cannot take the file, or has nothing to add to its data. */
  forModel?: ModelInput;
  bound?: Uint8Array;
}

const bind = async (pages: Pick<FilePage, 'jpeg'>[]): Promise<Uint8Array> =>
  (await import('./files/bind.ts')).bindPages(pages);

async function modelInput(
  bytes: Uint8Array,
  content: FileContent,
  { modelMediaType }: FileFormat,
): Promise<ModelInput | undefined> {
  const { text, heading, pages = [], fields } = content;
  const [first, second] = pages;
  if (fields || !(text || first)) return undefined;
  if (text) return { file: null, text: heading ? `${heading}\n\n${text}` : text };
  if (!modelMediaType && first && !second)
    return { file: { data: await first.jpeg(MODEL_PIXELS), mediaType: 'image/jpeg' }, text: '' };
  if (!modelMediaType && pages.length > MAX_SCANNED_PAGES) return undefined;
  const data = modelMediaType ? bytes : await bind(pages);
  if (data.length > MAX_MODEL_BYTES) return undefined;
  const layers = await Promise.all(pages.map(({ rows }) => rows()));
  return { file: { data, mediaType: modelMediaType ?? 'application/pdf' }, text: pageText(layers.flat()) };
}

/** Holds each file open while the ones after it are opened. */
function bindFiles(
  [bytes, ...rest]: Uint8Array[],
  audience: FileAudience,
  before: FilePage[] = [],
): Promise<Uint8Array> {
  if (!bytes) return bind(before);
  return withContent(bytes, audience, ({ pages }) => {
    if (!pages) throw unsupported();
    return bindFiles(rest, audience, [...before, ...pages]);
  });
}

serveInPool<PreviewJob, Preview>(async (job) => {
  if (job.wants === 'binding') return { bound: await bindFiles(job.files, job.audience) };
  return withContent(job.bytes, job.audience, async (content, format) => {
    if (job.wants === 'modelInput') return { forModel: await modelInput(job.bytes, content, format) };
    const pages = format.drawsText
      ? (await import('./files/text-pages.ts')).textPages([content.heading, content.text].filter(Boolean).join('\n\n'))
      : (content.pages ?? []);
    return { jpeg: await pages[job.page - 1]?.jpeg(job.maxPixels), pageCount: pages.length };
  });
});
