import { availableParallelism, totalmem } from 'node:os';
import { MINUTE_MS } from '../lib/dates.ts';
import { isRefusal, messageOf } from '../lib/errors.ts';
import { LIMITS, MEGABYTE, tooLarge } from '../lib/limits.ts';
import { createPool } from '../lib/pool.ts';
import { shorten } from '../lib/text.ts';
import { localModelFolder } from '../platform/models/hub.ts';
import type { Platform } from '../platform/platform.ts';
import type { Catalog } from '../topics/catalog.ts';
import { empty } from './files/refusals.ts';
import { crossCheck } from './model/cross-check.ts';
import { findWeights, type Weights } from './ocr/weights.ts';
import type { Preview, PreviewJob } from './preview-worker.ts';
import type { Reading, ReadingDefaults } from './reading.ts';
import type { ReadJob } from './worker.ts';

const PROBE_PIXELS = 32;
const MAX_WORKERS = 4;
const MEMORY_PER_WORKER = 1500 * MEGABYTE;

export interface Reader {
  /** Throws an `ArsipError` that says why, for a file that is empty, cut off, too large, locked or unsupported. */
  read(bytes: Uint8Array, sender: ReadingDefaults, onStage?: (stage: string) => void): Promise<Reading>;
  /** A JPEG of a photo or of a PDF's page (from 1), at most `maxPixels` on its longer side. Null when there is no such picture. */
  picture(bytes: Uint8Array, options: { maxPixels: number; page?: number }): Promise<Uint8Array | null>;
  /** How many pictures a file gives: none for text, or for a file that cannot be opened. */
  pageCount(bytes: Uint8Array): Promise<number>;
  /** Which reader is in use, and what would make it better. */
  describe(): { reader: string; advice: string | null };
  close(): void;
}

/** Workers yield to the server, so they may have every core, as far as memory goes. */
function workersFitting(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(MAX_WORKERS, availableParallelism(), Math.floor(memory / MEMORY_PER_WORKER)));
}

export function createReader(parts: Pick<Platform, 'settings' | 'log' | 'llm'> & { catalog: Catalog }): Reader {
  const { settings, log, llm, catalog } = parts;
  const readers = createPool<ReadJob, Reading, string>({
    worker: new URL('worker', import.meta.url),
    size: settings.ARSIP_OCR_WORKERS ?? workersFitting(),
    timeoutMs: 10 * MINUTE_MS,
  });
  // A pool of its own, so that a thumbnail never waits behind a pile of photos.
  const previews = createPool<PreviewJob, Preview>({
    worker: new URL('preview-worker', import.meta.url),
    size: 1,
    timeoutMs: 2 * MINUTE_MS,
  });
  // Asked each time, so that weights pulled while the server runs are used at once.
  const weights = (): Weights | null => findWeights(settings.ARSIP_OCR_MODELS ?? localModelFolder(settings, 'ocr'));

  /** Null when the local reader has to serve. A file that is itself at fault is refused before any model sees it. */
  async function askModel(bytes: Uint8Array, sender: ReadingDefaults): Promise<Reading | null> {
    const input = llm && (await previews.run({ bytes })).forModel;
    if (!input) return null;
    try {
      const { readWithModel } = await import('./model/model-reader.ts');
      return await readWithModel(await llm.modelFor(sender.id), input, sender, catalog);
    } catch (error) {
      // An error about an answer's shape quotes the answer, which is somebody's document.
      log.warn(
        { reason: shorten(messageOf(error).split(/[\n{]/)[0] ?? '', 200) },
        'The model could not read a file, so the local reader does',
      );
      return null;
    }
  }

  async function draw(bytes: Uint8Array, maxPixels: number, page: number): Promise<Preview | null> {
    try {
      return await previews.run({ bytes, picture: { page, maxPixels } });
    } catch (error) {
      if (isRefusal(error)) return null;
      throw error;
    }
  }

  return {
    async read(bytes, { id, locale, currency, today, office, vendors }, onStage) {
      if (!bytes.length) throw empty();
      if (bytes.length > LIMITS.documentBytes) throw tooLarge('This file', LIMITS.documentBytes);
      const sender = { id, locale, currency, today, office, vendors };
      const job = { bytes, sender, catalog, weights: weights(), schemas: settings.ARSIP_SCHEMAS };
      const [answer, local] = await Promise.all([askModel(bytes, sender), readers.run(job, onStage)]);
      return answer ? crossCheck(answer, local, sender, catalog) : local;
    },
    picture: async (bytes, { maxPixels, page = 1 }) => (await draw(bytes, maxPixels, page))?.jpeg ?? null,
    async pageCount(bytes) {
      const first = await draw(bytes, PROBE_PIXELS, 1);
      return first?.jpeg ? (first.pageCount ?? 1) : 0;
    },
    describe() {
      const engine = weights() ? 'PaddleOCR' : 'Tesseract';
      if (llm) return { reader: `${llm.name}, else ${engine}`, advice: null };
      const advice = settings.ARSIP_OCR_MODELS
        ? `ARSIP_OCR_MODELS (${settings.ARSIP_OCR_MODELS}) holds no *det*.onnx and *rec*.onnx.`
        : 'PaddleOCR reads photos much better: run `npx arsip models pull ocr` (16 MB).';
      return { reader: engine, advice: engine === 'Tesseract' ? advice : null };
    },
    close() {
      readers.close();
      previews.close();
    },
  };
}
