import { join } from 'node:path';
import type { Producer } from '../exports/export.ts';
import { dayIn } from '../lib/dates.ts';
import { ArsipError } from '../lib/errors.ts';
import { type Localizer, localizerFor } from '../lib/localizer.ts';
import type { Pool } from '../lib/pool.ts';
import type { RecordFilter, Records } from '../records/records.ts';
import { type Column, labelOf, type RecordData } from '../records/schema.ts';
import { published } from '../records/shape.ts';
import { valuesIn } from '../records/values.ts';
import type { PdfFile } from './pdf-document.ts';

const MAX_RECORDS = 10_000;

export type RecordsOrder = RecordFilter & { schema: string };

export interface PdfTable extends PdfFile {
  subtitle: string;
  columns: { heading: string; isFigure: boolean }[];
  rows: string[][];
}

function cellOf(record: RecordData, column: Column, { t }: Localizer): string {
  return valuesIn(record, column)
    .filter((value) => value != null)
    .map((value) => (typeof value === 'boolean' ? t(value ? 'records.yes' : 'records.no') : String(value)))
    .join(', ');
}

/** The records as a page shows them, without the columns that are empty throughout. */
export function recordsReport(records: Records, pool: Pool<PdfTable, void>): Producer<RecordsOrder> {
  return async ({ viewer, input, folder }) => {
    const localizer = localizerFor(viewer.locale);
    const schema = records.schemaFor(viewer, input.schema);
    const found: RecordData[] = [];
    for await (const batch of records.all(viewer, schema, input)) {
      if (found.push(...batch.map((record) => published(schema, record))) > MAX_RECORDS) {
        throw ArsipError.of('tooLarge', 'report.too_large:records', { most: MAX_RECORDS });
      }
    }
    const columns = schema.columns.filter(
      (column) => column.field.view && found.some((record) => cellOf(record, column, localizer)),
    );
    const today = dayIn(viewer.timeZone);
    const name = `${schema.name}-${today}.pdf`;
    const title = localizer.say(schema.label);
    await pool.run({
      path: join(folder, name),
      title,
      layout: 'landscape',
      subtitle: [
        localizer.t('exports.yourRecords', { label: title, count: found.length }),
        localizer.t('exports.report.madeFor', { name: viewer.name, day: localizer.day(today) }),
      ].join(' '),
      columns: columns.map(({ field }) => ({
        heading: localizer.say(labelOf(field)),
        isFigure: ['integer', 'float', 'decimal'].includes(field.type),
      })),
      rows: found.map((record) => columns.map((column) => cellOf(record, column, localizer))),
    });
    return [{ name, mediaType: 'application/pdf' }];
  };
}
