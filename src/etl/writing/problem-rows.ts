import { createReadStream } from 'node:fs';
import type { Plain, RecordSchema } from '../../records/schema.ts';
import type { InvalidRecord } from '../imports/import.ts';
import { readJsonLines } from '../json-lines.ts';
import { withSheet } from '../parsing/parse.ts';
import { PROBLEM_HEADING } from '../parsing/row-shapes.ts';
import { sourcesOf, type TypedRow, typedRows } from '../parsing/typed-rows.ts';
import type { ReadingHints } from '../reading/workbook.ts';
import { Unreadable } from '../values/convention.ts';
import { textOf } from '../values/text.ts';
import { type AsText, openXlsxWriter, type SheetColumn } from './xlsx.ts';

/**
 * The rows of the invalid records, with a last column that says what is wrong. What could be read is written as real
 * numbers and dates, since these few rows might not settle their columns' conventions as the whole file did.
 */
export function writeProblemRows(order: {
  path: string;
  schema: RecordSchema;
  hints: ReadingHints;
  /** A file of JSON lines, each an invalid record, in the order of the sheet. */
  invalid: string;
  out: string;
}): Promise<void> {
  return withSheet(order, async ({ table }) => {
    const sources = sourcesOf(table, order.schema, order.hints.locale);
    const kept = table.headings.flatMap((header, position) => {
      const at = sources.findIndex((source) => source.position === position);
      const type = sources[at]?.column.field.type ?? 'string';
      return header && header !== PROBLEM_HEADING ? { header, type, position, at } : [];
    });
    const problemColumn: SheetColumn = { header: PROBLEM_HEADING, type: 'string' };
    const writer = openXlsxWriter(order.out, order.schema.label.en, [...kept, problemColumn]);

    function valuesOf({ cells, values }: TypedRow): (Plain | AsText)[] {
      return kept.map(({ position, at }) => {
        const [cell, value] = [cells[position], values[at]];
        if (value !== undefined && !(value instanceof Unreadable)) return value;
        return cell === undefined || cell === '' ? null : { text: textOf(cell) };
      });
    }

    const invalid = readJsonLines<InvalidRecord>(createReadStream(order.invalid));
    let record: InvalidRecord | undefined = (await invalid.next()).value;
    for await (const { rows } of typedRows(table, sources)) {
      for (const row of rows) {
        while (record && record.lastRow < row.number) record = (await invalid.next()).value;
        if (!record || row.number < record.row) continue;
        const problems = record.problems.filter((problem) => problem.row === row.number);
        const remarks = problems.map(({ column, message }) => `${column}: ${message}`).join(' ');
        writer.add([...valuesOf(row), remarks ? `Row ${row.number}. ${remarks}` : null]);
      }
      await writer.drain();
    }
    await writer.close();
  });
}
