import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { summaryOf } from '../cards/plain-text.ts';
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import { viewOf } from '../documents/view.ts';
import type { ExportOrder } from '../exports/export.ts';
import { isRefusal } from '../lib/errors.ts';
import { localizerFor } from '../lib/localizer.ts';
import { type Files, readFileBytes } from '../platform/files/files.ts';
import type { Reader } from '../reading/reader.ts';
import type { Catalog } from '../topics/catalog.ts';
import type { PdfContent } from './pdf-content.ts';

const PICTURE_PIXELS = 1400;
const MAX_PAGES_EACH = 10;
const MAX_PICTURES = 1000;

export interface PdfParts {
  files: Files;
  catalog: Catalog;
  documents: Documents;
  reader: Reader;
}

async function* picturesOf({ files, reader }: PdfParts, { file }: DocumentRecord): AsyncGenerator<Uint8Array> {
  if (!file) return;
  const original = await readFileBytes(files, file.sha256);
  const pages = /^image\/(?!tiff)/.test(file.mediaType) ? 1 : MAX_PAGES_EACH;
  for (let page = 1; page <= pages; page++) {
    const picture = await reader.picture(original, { maxPixels: PICTURE_PIXELS, page }).catch((error: unknown) => {
      if (!isRefusal(error)) throw error;
    });
    if (!picture) return;
    yield picture;
  }
}

/** Writes the pages of these documents' originals into the order's folder. A note says where too many were cut off. */
export async function receiptPictures(
  parts: PdfParts,
  found: DocumentRecord[],
  { viewer, folder, report }: ExportOrder<unknown>,
): Promise<Pick<PdfContent, 'pictures' | 'notes'>> {
  const localizer = localizerFor(viewer.locale);
  const pictures: PdfContent['pictures'] = [];
  for (const [position, document] of found.entries()) {
    if (pictures.length >= MAX_PICTURES)
      return { pictures, notes: [localizer.t('exports.report.picturesStop', { code: document.id })] };
    for await (const picture of picturesOf(parts, document)) {
      const path = join(folder, `${pictures.length}.jpg`);
      await writeFile(path, picture);
      pictures.push({ path, caption: `${document.id}\n${summaryOf(viewOf(document), localizer, parts.catalog)}` });
    }
    if (document.file) report(position + 1, found.length);
  }
  return { pictures, notes: [] };
}
