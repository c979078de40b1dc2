import sharp, { type Sharp } from 'sharp';
import { phrase } from '../../lib/localizer.ts';
import type { FilePage } from '../format.ts';
import { darkOnLight, factorForArea, type Grey, toGrey } from '../ocr/grey.ts';
import { cutOff, MAX_PAGES, MAX_PIXELS, tooManyPages, tooManyPixels } from './refusals.ts';

const READING_PIXELS = 6_000_000;

// A worker reads one picture at a time and never the same one twice.
sharp.cache(false);
sharp.concurrency(1);

function damaged(): never {
  throw cutOff(phrase('documents.picture'));
}

/** The photo as its camera meant it to be seen, on white. The size is checked before any pixel is unpacked. */
async function open(bytes: Uint8Array, page: number): Promise<{ photo: Sharp; width: number; height: number }> {
  const header = await sharp(bytes, { limitInputPixels: false, page }).metadata().catch(damaged);
  const { width, height } = header.autoOrient;
  if (width * height > MAX_PIXELS) throw tooManyPixels(width, height);
  const decodable = header.compression === 'hevc' ? await convertHeic(bytes) : bytes;
  const photo = sharp(decodable, { failOn: 'truncated', autoOrient: true, page }).flatten({ background: '#fff' });
  return { photo, width, height };
}

async function convertHeic(bytes: Uint8Array): Promise<Uint8Array> {
  const { default: convert } = await import('heic-convert');
  return new Uint8Array(await convert({ buffer: bytes, format: 'JPEG', quality: 0.95 }).catch(damaged));
}

const within = (side: number) => ({ width: side, height: side, fit: 'inside', withoutEnlargement: true }) as const;

async function photoAsGrey(bytes: Uint8Array, page: number): Promise<Grey> {
  const { photo, ...size } = await open(bytes, page);
  const side = Math.ceil(Math.max(size.width, size.height) * factorForArea(size, READING_PIXELS));
  return darkOnLight(await toGrey(photo.resize(within(side))).catch(damaged));
}

async function photoAsJpeg(bytes: Uint8Array, page: number, maxPixels: number): Promise<Uint8Array> {
  const { photo } = await open(bytes, page);
  return photo.resize(within(maxPixels)).jpeg({ quality: 85 }).toBuffer().catch(damaged);
}

/** Only a TIFF's further pictures are pages. Those of other formats are frames or thumbnails. */
export async function photoPages(bytes: Uint8Array): Promise<FilePage[]> {
  const { format, pages = 1 } = await sharp(bytes, { limitInputPixels: false }).metadata().catch(damaged);
  const count = format === 'tiff' ? pages : 1;
  if (count > MAX_PAGES) throw tooManyPages(count);
  return Array.from({ length: count }, (_, page) => ({
    rows: async () => [],
    isScan: async () => true,
    hasPicture: async () => true,
    grey: () => photoAsGrey(bytes, page),
    jpeg: (maxPixels) => photoAsJpeg(bytes, page, maxPixels),
  }));
}
