import type { Column, Plain, RecordSchema } from '../../records/schema.ts';
import type { Cell, Row, RowBatch } from '../reading/workbook.ts';
import type { Unreadable } from '../values/convention.ts';
import { type Converter, converterFor } from '../values/convert.ts';
import { CURRENCY_FIELD, hasThreeDecimals, looksGrouped } from '../values/three-decimals.ts';
import { columnsWithExternalId } from './headings.ts';
import type { SheetTable } from './locate.ts';

/** A column of the sheet that fills a field. */
export interface SourceColumn extends Converter {
  column: Column;
  position: number;
  heading: string;
}

export interface TypedRow extends Row {
  /** One for each source. Undefined for a blank cell. */
  values: (Plain | Unreadable | undefined)[];
}

/** In the schema's order, so that a record is the same whatever the order of the sheet's columns. */
export function sourcesOf(
  { columns, headings }: SheetTable,
  schema: RecordSchema,
  locale?: string | null,
): SourceColumn[] {
  return columnsWithExternalId(schema).flatMap((column) => {
    const position = columns.findIndex((found) => found?.field === column.field);
    return position < 0
      ? []
      : { ...converterFor(column.field.type, locale), column, position, heading: headings[position] ?? '' };
  });
}

/** Text loses the space around it, and nothing but space is a blank cell. */
export function filled(cell: Cell): Cell {
  return typeof cell === 'string' ? cell.trim() || undefined : cell;
}

/**
 * The rows below the header, converted. Most files settle their own conventions value by value and are read once.
 * The first value that could be read two ways has the whole sheet surveyed before it is converted for good.
 */
export async function* typedRows(
  table: SheetTable,
  sources: SourceColumn[],
): AsyncGenerator<{ rows: TypedRow[]; share: number }> {
  const currencyAt = sources.find(({ column }) => column.field.key === CURRENCY_FIELD)?.position;
  let isSurveyed = false;

  function typed({ number, cells }: Row): TypedRow {
    const inThousandths = currencyAt !== undefined && hasThreeDecimals(cells[currencyAt]);
    const values = sources.map(({ position, convert, column, written }) => {
      const cell = filled(cells[position]);
      const value = cell === undefined ? undefined : convert(cell, number);
      if (!inThousandths || column.field.type !== 'decimal' || typeof cell !== 'string') return value;
      // The row's currency says more than a locale does, and less than the column's own values.
      return looksGrouped(cell) && written?.convention.decision()?.by !== 'values' ? cell : value;
    });
    return { number, cells, values };
  }

  for await (const { rows, share } of body(table)) {
    let converted = rows.map(typed);
    if (!isSurveyed && sources.some(({ written }) => written?.convention.hasDoubt())) {
      await survey(table, sources);
      isSurveyed = true;
      converted = rows.map(typed);
    }
    yield { rows: converted, share };
  }
}

async function* body({ sheet, header }: SheetTable): AsyncGenerator<RowBatch> {
  for await (const { rows, share } of sheet.read()) {
    yield { rows: rows.filter(({ number }) => number > header.number), share };
  }
}

async function survey(table: SheetTable, sources: SourceColumn[]): Promise<void> {
  for await (const { rows } of body(table)) {
    for (const { position, written } of sources) {
      if (!written) continue;
      for (const { number, cells } of rows) {
        const cell = filled(cells[position]);
        if (typeof cell === 'string') written.convention.observe(written.read(cell), cell, number);
      }
    }
  }
}
