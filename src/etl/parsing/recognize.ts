import type { RecordSchema } from '../../records/schema.ts';
import { openWorkbook } from '../reading/open.ts';
import type { ColumnChoice, ReadingHints } from '../reading/workbook.ts';
import type { MappedColumn } from './entry.ts';
import { requiredColumns } from './headings.ts';
import { headingsIn, headsOf, type SheetHead, tablesIn } from './locate.ts';
import { columnMapper, describeColumns, headingTest } from './mapping.ts';

async function readHeads(path: string, schemas: RecordSchema[], hints: ReadingHints): Promise<SheetHead[]> {
  const workbook = await openWorkbook(path, { ...hints, isHeading: headingTest(schemas, hints) });
  try {
    return await headsOf(workbook, hints.sheet);
  } finally {
    workbook.close();
  }
}

/**
 * The name of the schema that a sheet's headings fit best, or null. A schema fits when it knows two of them at least,
 * and either half of all, or all of its several required ones. Among equals, the one that lacks the fewest wins.
 */
export async function recognizeSheet(order: {
  path: string;
  schemas: RecordSchema[];
  /** For each schema. */
  remembered?: ColumnChoice[][][];
  hints: ReadingHints;
}): Promise<string | null> {
  const { path, schemas, remembered, hints } = order;
  const heads = await readHeads(path, schemas, hints);
  const fits = schemas.flatMap((schema, at) => {
    const [table] = tablesIn(heads, schema, { ...hints, remembered: remembered?.[at] });
    if (!table) return [];
    const required = requiredColumns(schema);
    const lacking = required.filter((column) => !table.columns.includes(column)).length;
    const isMostlyKnown = table.matches >= Math.max(2, table.headings.filter(Boolean).length / 2);
    if (!isMostlyKnown && !table.isRemembered && (lacking || required.length < 2)) return [];
    return { name: schema.name, matches: table.isRemembered ? Number.MAX_SAFE_INTEGER : table.matches, lacking };
  });
  return fits.sort((a, b) => b.matches - a.matches || a.lacking - b.lacking)[0]?.name ?? null;
}

/** The columns of a sheet that cannot be read as it is. Where no heading is known, the first of the widest rows has them. */
export async function surveyColumns(order: {
  path: string;
  schema: RecordSchema;
  hints: ReadingHints;
}): Promise<MappedColumn[]> {
  const { path, schema, hints } = order;
  const heads = await readHeads(path, [schema], hints);
  const [table] = tablesIn(heads, schema, hints);
  const width = (headings: string[]): number => headings.filter(Boolean).length;
  if (table && width(table.headings) > 1) return describeColumns(table);
  const rows = heads.find((head) => head.rows.length > 1)?.rows ?? [];
  const [header] = rows.toSorted((a, b) => width(headingsIn(b)) - width(headingsIn(a)));
  if (!header) return [];
  const headings = headingsIn(header);
  const { columns } = columnMapper(schema, hints)(headings, rows.slice(rows.indexOf(header) + 1));
  return describeColumns({ rows, header, headings, columns });
}
