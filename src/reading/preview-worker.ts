/** What can be had of a file without OCR: a picture of a page, and what a model is given. */
import { MEGABYTE } from '../lib/limits.ts';
import { serveInPool } from '../lib/pool.ts';
import { type FileContent, type FileFormat, withContent } from './format.ts';
import type { ModelInput } from './model/model-reader.ts';
import { pageText } from './page.ts';

/** Providers take 20 MB a request, after base64. */
const MAX_MODEL_BYTES = 14 * MEGABYTE;
const MODEL_PIXELS = 3000;

export interface PreviewJob {
  bytes: Uint8Array;
  /** The page to draw, counted from 1. Without it, the answer is what a model is given. */
  picture?: { page: number; maxPixels: number };
}

export interface Preview {
  jpeg?: Uint8Array;
  pageCount?: number;
  /** Missing when a model cannot take the file. */
  forModel?: ModelInput;
}

async function modelInput(
  bytes: Uint8Array,
  { text, pages = [] }: FileContent,
  { modelMediaType }: FileFormat,
): Promise<ModelInput | undefined> {
  if (text !== undefined) return { file: null, text };
  if (!modelMediaType)
    return pages[0] && { file: { data: await pages[0].jpeg(MODEL_PIXELS), mediaType: 'image/jpeg' }, text: '' };
  if (bytes.length > MAX_MODEL_BYTES) return undefined;
  const layers = await Promise.all(pages.map(({ rows }) => rows()));
  return { file: { data: bytes, mediaType: modelMediaType }, text: pageText(layers.flat()) };
}

serveInPool<PreviewJob, Preview>(({ bytes, picture }) =>
  withContent(bytes, async (content, format) => {
    if (!picture) return { forModel: await modelInput(bytes, content, format) };
    const { pages = [] } = content;
    return { jpeg: await pages[picture.page - 1]?.jpeg(picture.maxPixels), pageCount: pages.length };
  }),
);
