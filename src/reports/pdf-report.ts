import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { summaryOf } from '../cards/plain-text.ts';
import { describeFilter } from '../documents/describe.ts';
import type { DocumentRecord } from '../documents/document.ts';
import type { Documents } from '../documents/documents.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import { isAboutSpending } from '../documents/spending.ts';
import { viewOf } from '../documents/view.ts';
import type { Producer } from '../exports/export.ts';
import { dayIn } from '../lib/dates.ts';
import { isRefusal } from '../lib/errors.ts';
import { localizerFor } from '../lib/localizer.ts';
import type { Pool } from '../lib/pool.ts';
import { type Files, readFileBytes } from '../platform/files/files.ts';
import type { Reader } from '../reading/reader.ts';
import type { Catalog } from '../topics/catalog.ts';
import { gather, reportName } from './gather.ts';
import { type PdfContent, tableOf } from './pdf-content.ts';

const PICTURE_PIXELS = 1400;
const MAX_PAGES_EACH = 10;
const MAX_PICTURES = 1000;

export interface PdfParts {
  files: Files;
  catalog: Catalog;
  documents: Documents;
  reader: Reader;
}

export function pdfReport(
  { files, catalog, documents, reader }: PdfParts,
  pool: Pool<PdfContent, void>,
): Producer<DocumentFilter> {
  async function* picturesOf({ file }: DocumentRecord): AsyncGenerator<Uint8Array> {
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

  return async ({ viewer, input: filter, folder, report }) => {
    const localizer = localizerFor(viewer.locale);
    const found = await gather(documents, viewer, filter);
    const added = new Set(isAboutSpending(filter, catalog) ? found.filter(({ counted }) => counted) : found);
    const { leftOut } = await documents.spending(viewer, filter);
    const table = tableOf({ documents: found, added, leftOut }, localizer, catalog);
    const pictures: PdfContent['pictures'] = [];
    for (const [position, document] of found.entries()) {
      if (pictures.length >= MAX_PICTURES) {
        table.notes.push(localizer.t('exports.report.picturesStop', { code: document.id }));
        break;
      }
      for await (const picture of picturesOf(document)) {
        const path = join(folder, `${pictures.length}.jpg`);
        await writeFile(path, picture);
        pictures.push({ path, caption: `${document.id}\n${summaryOf(viewOf(document), localizer, catalog)}` });
      }
      if (document.file) report(position + 1, found.length);
    }

    const name = reportName('expense-report', filter, 'pdf');
    const madeOn = localizer.day(dayIn(viewer.timeZone));
    await pool.run({
      path: join(folder, name),
      title: localizer.t('exports.report.title'),
      subtitles: [
        describeFilter(filter, { localizer, catalog, currency: viewer.currency }, found.length),
        localizer.t('exports.report.madeFor', { name: viewer.name, day: madeOn }),
      ],
      ...table,
      pictures,
    });
    return [{ name, mediaType: 'application/pdf' }];
  };
}
