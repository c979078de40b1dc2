import { availableParallelism, totalmem } from 'node:os';
import { MINUTE_MS } from '../lib/dates.ts';
import { ArsipError, isRefusal, messageOf } from '../lib/errors.ts';
import { LIMITS, MEGABYTE } from '../lib/limits.ts';
import { createPool } from '../lib/pool.ts';
import { shorten } from '../lib/text.ts';
import type { IncomingFile } from '../platform/files/incoming.ts';
import { localModelFolder } from '../platform/models/hub.ts';
import type { Platform } from '../platform/platform.ts';
import type { Catalog } from '../topics/catalog.ts';
import { damagedFile, empty, tooLargeFile } from './files/refusals.ts';
import { type FileAudience, formatOf } from './format.ts';
import type { FileFindings } from './local-reader.ts';
import { crossCheck } from './model/cross-check.ts';
import { findWeights, type Weights } from './ocr/weights.ts';
import { type ExamineFile, type FilePart, findParts } from './parts.ts';
import type { Preview, PreviewJob } from './preview-worker.ts';
import { type OfficeIdentity, type Reading, type ReadingDefaults, withDoubts } from './reading.ts';
import type { ReadJob } from './worker.ts';

const PROBE_PIXELS = 32;
const MAX_WORKERS = 4;
const MEMORY_PER_WORKER = 1500 * MEGABYTE;

const ANYBODY: FileAudience = { locale: null, currency: null };

export interface ReadingOptions {
  onStage?(stage: string): void;
  /** Its pages are known to be one paper, such as the photos of a long receipt. */
  isOnePaper?: boolean;
  withoutModel?: boolean;
}

export interface Reader {
  /** Every document that a file holds, at least one part. What is empty, cut off, too large or locked has an `error`. */
  readParts(file: IncomingFile, sender: ReadingDefaults, options?: ReadingOptions): Promise<FilePart[]>;
  /** The file as one document: its first, with the total in doubt if there are more. Throws the `error` when it has none. */
  read(bytes: Uint8Array, sender: ReadingDefaults, onStage?: (stage: string) => void): Promise<Reading>;
  /** Whether what could be a sheet to import is a paper instead, such as an invoice made in a workbook. */
  isPaper(bytes: Uint8Array, sender: ReadingDefaults): Promise<boolean>;
  /** A JPEG of a page (from 1), at most `maxPixels` on its longer side. Null when there is no such picture. */
  picture(
    bytes: Uint8Array,
    options: { maxPixels: number; page?: number; locale?: string },
  ): Promise<Uint8Array | null>;
  /** How many pictures a file gives: none for plain text, or for a file that cannot be opened. */
  pageCount(bytes: Uint8Array): Promise<number>;
  /** One PDF of these photos, a page each. */
  bind(files: Uint8Array[]): Promise<Uint8Array>;
  /** Which reader is in use, and what would make it better. */
  describe(): { reader: string; advice: string | null };
  close(): void;
}

/** Workers yield to the server, so they may have every core, as far as memory goes. */
function workersFitting(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.max(1, Math.min(MAX_WORKERS, availableParallelism(), Math.floor(memory / MEMORY_PER_WORKER)));
}

export function createReader(
  parts: Pick<Platform, 'settings' | 'log' | 'llm'> & {
    catalog: Catalog;
    /** Who the office is, for a sender who does not say. */
    identify?(): Promise<OfficeIdentity>;
  },
): Reader {
  const { settings, log, llm, catalog } = parts;
  const readers = createPool<ReadJob, FileFindings, string>({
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
  let isClosed = false;
  // Asked each time, so that weights pulled while the server runs are used at once.
  const weights = (): Weights | null => findWeights(settings.ARSIP_OCR_MODELS ?? localModelFolder(settings, 'ocr'));

  /** Null when the local reader has to serve. A file that is itself at fault is refused before any model sees it. */
  async function askModel(bytes: Uint8Array, sender: ReadingDefaults): Promise<Reading | null> {
    const input = llm && (await previews.run({ wants: 'modelInput', bytes, audience: sender })).forModel;
    if (!input) return null;
    try {
      const { readWithModel } = await import('./model/model-reader.ts');
      return await readWithModel(await llm.modelFor(sender.id), input, sender, catalog, llm.timeoutMs);
    } catch (error) {
      // An error about an answer's shape quotes the answer, which is somebody's document.
      log.warn(
        { reason: shorten(messageOf(error).split(/[\n{]/)[0] ?? '', 200) },
        'The model could not read a file, so the local reader does',
      );
      return null;
    }
  }

  async function draw(
    bytes: Uint8Array,
    maxPixels: number,
    page: number,
    locale: string | null = null,
  ): Promise<Preview | null> {
    try {
      return await previews.run({ wants: 'picture', bytes, audience: { ...ANYBODY, locale }, page, maxPixels });
    } catch (error) {
      if (isRefusal(error)) return null;
      throw error;
    }
  }

  function examiner(
    { id, locale, currency, today, office, vendors }: ReadingDefaults,
    usesModel: boolean,
    onStage?: (stage: string) => void,
  ): ExamineFile {
    return async (bytes, request) => {
      if (!bytes.length) throw empty();
      if (bytes.length > LIMITS.documentBytes) throw tooLargeFile();
      const sender = { id, locale, currency, today, vendors, office: office ?? (await parts.identify?.()) };
      const job = { ...request, bytes, sender, catalog, weights: weights(), schemas: settings.ARSIP_SCHEMAS };
      const [answer, found] = await Promise.all([
        usesModel ? askModel(bytes, sender) : null,
        readers.run(job, onStage),
      ]);
      return answer && found.reading
        ? { ...found, reading: crossCheck(answer, found.reading, sender, catalog) }
        : found;
    };
  }

  /** A file that breaks the reader twice is at fault itself. Inside another, it must not cost the rest. */
  function sparingTheRest(examine: ExamineFile, outermost: Uint8Array): ExamineFile {
    const isBreakdown = (bytes: Uint8Array, error: unknown): boolean =>
      bytes !== outermost && !isClosed && !(error instanceof ArsipError);
    return async (bytes, request) => {
      for (let tries = 0; tries < 2; tries++) {
        try {
          return await examine(bytes, request);
        } catch (error) {
          if (!isBreakdown(bytes, error)) throw error;
          log.warn({ reason: shorten(messageOf(error), 200) }, 'A file inside another could not be read');
        }
      }
      throw damagedFile();
    };
  }

  const readParts: Reader['readParts'] = (file, sender, { onStage, isOnePaper = false, withoutModel } = {}) =>
    findParts(file, sparingTheRest(examiner(sender, !withoutModel, onStage), file.bytes), isOnePaper);

  return {
    readParts,
    async read(bytes, sender, onStage) {
      const parts = await readParts({ name: '', bytes }, sender, { onStage });
      const [first, another] = parts.flatMap(({ reading }) => reading ?? []);
      if (!first) throw parts[0]?.error;
      return withDoubts(first, { total: another !== undefined });
    },
    async isPaper(bytes, sender) {
      const format = await formatOf(bytes).catch(() => null);
      if (!format?.mayBeSheet) return format?.drawsText === true;
      return (await findParts({ name: '', bytes }, examiner(sender, false), true)).some(({ reading }) => reading);
    },
    bind: async (files) => (await previews.run({ wants: 'binding', files, audience: ANYBODY })).bound as Uint8Array,
    picture: async (bytes, { maxPixels, page = 1, locale }) =>
      (await draw(bytes, maxPixels, page, locale))?.jpeg ?? null,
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
      isClosed = true;
      readers.close();
      previews.close();
    },
  };
}
