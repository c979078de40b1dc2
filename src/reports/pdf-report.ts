import { join } from 'node:path';
import { describeFilter } from '../documents/describe.ts';
import type { DocumentFilter } from '../documents/filter.ts';
import { isAboutSpending } from '../documents/spending.ts';
import type { Producer } from '../exports/export.ts';
import { dayIn } from '../lib/dates.ts';
import { localizerFor } from '../lib/localizer.ts';
import type { Pool } from '../lib/pool.ts';
import { convertedNote } from '../rates/converted.ts';
import type { Rates } from '../rates/rates.ts';
import { gather, reportName } from './gather.ts';
import { type PdfContent, tableOf } from './pdf-content.ts';
import { type PdfParts, receiptPictures } from './pictures.ts';

export function pdfReport(parts: PdfParts & { rates: Rates }, pool: Pool<PdfContent, void>): Producer<DocumentFilter> {
  const { catalog, documents, rates } = parts;
  return async (order) => {
    const { viewer, input: filter, folder } = order;
    const localizer = localizerFor(viewer.locale);
    const found = await gather(documents, viewer, filter);
    const added = new Set(isAboutSpending(filter, catalog) ? found.filter(({ counted }) => counted) : found);
    const { totals, leftOut } = await documents.spending(viewer, filter);
    const converted = convertedNote(await rates.converted(viewer, filter, totals), localizer);
    const table = tableOf({ documents: found, added, leftOut }, localizer, catalog);
    const { pictures, notes } = await receiptPictures(parts, found, order);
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
      notes: [...table.notes, ...notes],
      remarks: converted ? [converted] : [],
      pictures,
    });
    return [{ name, mediaType: 'application/pdf' }];
  };
}
