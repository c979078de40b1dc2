/** The optional local models, and their download from a Hugging Face hub. Nothing is fetched unless someone asks. */
import { createHash, randomUUID } from 'node:crypto';
import { createReadStream, createWriteStream, existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { HOUR_MS, MINUTE_MS } from '../../lib/dates.ts';
import { ArsipError, diskFull, messageOf } from '../../lib/errors.ts';
import type { Settings } from '../settings.ts';

interface ModelFile {
  path: string;
  sha256: string;
  bytes: number;
}

export interface Model {
  repository: string;
  files: ModelFile[];
}

export const MODEL_NAMES = ['ocr', 'embedding'] as const;
export type ModelName = (typeof MODEL_NAMES)[number];

const MODELS: Record<ModelName, Model> = {
  ocr: {
    repository: 'SWHL/RapidOCR',
    files: [
      {
        path: 'PP-OCRv4/ch_PP-OCRv4_det_infer.onnx',
        sha256: 'd2a7720d45a54257208b1e13e36a8479894cb74155a5efe29462512d42f49da9',
        bytes: 4_745_517,
      },
      {
        path: 'PP-OCRv4/ch_PP-OCRv4_rec_infer.onnx',
        sha256: '48fc40f24f6d2a207a2b1091d3437eb3cc3eb6b676dc3ef9c37384005483683b',
        bytes: 10_857_958,
      },
    ],
  },
  embedding: {
    repository: 'Xenova/all-MiniLM-L6-v2',
    files: [
      {
        path: 'onnx/model_quantized.onnx',
        sha256: 'afdb6f1a0e45b715d0bb9b11772f032c399babd23bfc31fed1c170afc848bdb1',
        bytes: 22_972_370,
      },
      {
        path: 'tokenizer.json',
        sha256: 'da0e79933b9ed51798a3ae27893d3c5fa4a201126cef75586296df9b4d2c62a0',
        bytes: 711_661,
      },
      {
        path: 'tokenizer_config.json',
        sha256: '9261e7d79b44c8195c1cada2b453e55b00aeb81e907a6664974b4d7776172ab3',
        bytes: 366,
      },
    ],
  },
};

export interface PullProgress {
  receivedBytes: number;
  totalBytes: number;
}

type Hub = Pick<Settings, 'ARSIP_DATA' | 'HF_ENDPOINT'>;

const STALL_MS = MINUTE_MS;

const folderOf = (settings: Pick<Settings, 'ARSIP_DATA'>, name: ModelName): string =>
  join(settings.ARSIP_DATA, 'models', name);

/** The folder that holds all of a model's files, each under its base name. Null until they have been pulled. */
export function localModelFolder(settings: Pick<Settings, 'ARSIP_DATA'>, name: ModelName): string | null {
  const folder = folderOf(settings, name);
  return MODELS[name].files.every(({ path }) => existsSync(join(folder, basename(path)))) ? folder : null;
}

export const modelBytes = (name: ModelName): number => MODELS[name].files.reduce((sum, { bytes }) => sum + bytes, 0);

/** Downloads what is missing or damaged, and returns the model's folder. */
export function pullModel(
  settings: Hub,
  name: ModelName,
  onProgress?: (progress: PullProgress) => void,
): Promise<string> {
  return pullFiles(settings.HF_ENDPOINT, MODELS[name], folderOf(settings, name), onProgress);
}

/** A file gets its name only once its checksum is right, so an interruption leaves nothing that looks like a model. */
export async function pullFiles(
  endpoint: string,
  { repository, files }: Model,
  folder: string,
  onProgress?: (progress: PullProgress) => void,
): Promise<string> {
  await mkdir(folder, { recursive: true });
  await removeAbandonedParts(folder);
  const totalBytes = files.reduce((sum, { bytes }) => sum + bytes, 0);
  let receivedBytes = 0;
  const count = (bytes: number): void => {
    receivedBytes += bytes;
    onProgress?.({ receivedBytes, totalBytes });
  };
  for (const file of files) {
    const target = join(folder, basename(file.path));
    if (await isIntact(target, file)) count(file.bytes);
    else await download(`${endpoint}/${repository}/resolve/main/${file.path}`, file, target, count);
  }
  return folder;
}

async function isIntact(path: string, file: ModelFile): Promise<boolean> {
  if (!existsSync(path)) return false;
  const hash = createHash('sha256');
  await pipeline(createReadStream(path), hash);
  return hash.digest('hex') === file.sha256;
}

/** A recent part may belong to a pull that another process is running. */
async function removeAbandonedParts(folder: string): Promise<void> {
  for (const name of (await readdir(folder)).filter((entry) => entry.endsWith('.part'))) {
    const part = await stat(join(folder, name)).catch(() => null);
    if (part && Date.now() - part.mtimeMs > HOUR_MS) await rm(join(folder, name), { force: true });
  }
}

async function download(url: string, file: ModelFile, target: string, count: (bytes: number) => void): Promise<void> {
  const part = `${target}.${randomUUID()}.part`;
  const stalled = new AbortController();
  const watchdog = setTimeout(() => stalled.abort(new Error('the hub stopped sending')), STALL_MS);

  async function* receive(): AsyncGenerator<Uint8Array> {
    const response = await fetch(url, { signal: stalled.signal });
    if (!response.ok || !response.body) throw new Error(`the hub answered ${response.status}`);
    let bytes = 0;
    for await (const chunk of response.body) {
      bytes += chunk.length;
      if (bytes > file.bytes) throw new Error('it is longer than it should be');
      watchdog.refresh();
      count(chunk.length);
      yield chunk;
    }
  }

  try {
    await pipeline(receive, createWriteStream(part, { flush: true }));
    if (!(await isIntact(part, file))) throw new Error('its checksum is wrong');
    await rename(part, target);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOSPC') throw diskFull();
    const reason = messageOf(error instanceof Error && error.cause ? error.cause : error);
    throw ArsipError.of('unavailable', 'model.download_failed', { path: file.path, host: new URL(url).host, reason });
  } finally {
    clearTimeout(watchdog);
    await rm(part, { force: true });
  }
}
