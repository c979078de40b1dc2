import { currencyCodeIn } from '../../language/columns/columns.ts';
import { ArsipError } from '../../lib/errors.ts';
import { type Localizer, localizerFor, type Phrase, phrase } from '../../lib/localizer.ts';
import type { RecordSchema } from '../../records/schema.ts';
import { own } from '../../records/values.ts';
import { openWorkbook } from '../reading/open.ts';
import type { Cell, ReadingHints, Workbook } from '../reading/workbook.ts';
import { currencyMarkIn } from '../values/numbers.ts';
import { createAssembler } from './assemble.ts';
import type { SheetEntry, SheetReport } from './entry.ts';
import { createExpenseRows } from './expense-rows.ts';
import { headingFinder, requiredColumns } from './headings.ts';
import { createInspector } from './inspect.ts';
import { headsOf, noTable, refuseRepeatedColumns, type SheetTable, tablesIn } from './locate.ts';
import { describeColumns, headingTest } from './mapping.ts';
import { createRowShapes } from './row-shapes.ts';
import { type SourceColumn, sourcesOf, type TypedRow, typedRows } from './typed-rows.ts';

export interface OpenedSheet {
  workbook: Workbook;
  table: SheetTable;
  hints: ReadingHints;
  /** Other sheets that fit the schema as well. */
  rivals: SheetTable[];
}

/** Opens a file and finds the schema's table in it, for as long as `use` runs. */
export async function withSheet<T>(
  { path, schema, hints }: { path: string; schema: RecordSchema; hints: ReadingHints },
  use: (sheet: OpenedSheet) => Promise<T>,
): Promise<T> {
  const workbook = await openWorkbook(path, { ...hints, isHeading: headingTest([schema], hints) });
  try {
    const heads = await headsOf(workbook, hints.sheet);
    const [table, ...others] = tablesIn(heads, schema, hints);
    if (!table) throw noTable(heads, schema);
    refuseRepeatedColumns(table);
    return await use({ workbook, table, hints, rivals: others.filter(({ matches }) => matches * 2 > table.matches) });
  } finally {
    workbook.close();
  }
}

export interface Parsing {
  /** Conventions, warnings and the highest key are whole only after the last batch. */
  report(): SheetReport;
  batches: AsyncIterable<{ entries: SheetEntry[]; share: number }>;
}

/** The sheet's records, a batch at a time, so that memory stays flat however long it is. */
export function parseSheet(opened: OpenedSheet, schema: RecordSchema, locale?: string | null): Parsing {
  const { workbook, table } = opened;
  const localizer = localizerFor(locale ?? 'en-US');
  const sources = sourcesOf(table, schema, locale);
  const headings = Object.fromEntries(sources.map(({ column, heading }) => [column.field.key, heading]));
  const amounts = schema.documents ? sources.filter(({ column }) => column.field.type === 'decimal') : [];
  const shapes = createRowShapes(table, workbook.dialect !== null, localizer);
  const assembler = createAssembler(sources, localizer);
  const inspect = createInspector(schema, headingFinder(schema, headings), localizer);
  const expenses = createExpenseRows(opened, schema, sources);
  let highestKey = 0;
  let isFlawless = true;

  function place(row: TypedRow): SheetEntry | null {
    if (shapes.repeatsHeader(row) || expenses?.leavesOut(row)) return null;
    const fault = shapes.inspect(row);
    const entry = assembler.add(row);
    if (!entry) return null;
    if (fault) entry.faults = [fault, ...(entry.faults ?? [])];
    for (const { position, heading } of amounts) {
      entry.currencyMark ??=
        currencyMarkOf(row.cells[position]) ?? currencyCodeIn(heading) ?? /\p{Sc}|\bRp\b/u.exec(heading)?.[0];
    }
    return entry;
  }

  function finished(entry: SheetEntry): SheetEntry {
    const key = own(entry.data, schema.primaryKey);
    if (typeof key === 'number') highestKey = Math.max(highestKey, key);
    inspect(entry);
    if (entry.faults || entry.broken) isFlawless = false;
    return entry;
  }

  async function* batches(): Parsing['batches'] {
    let open: SheetEntry | null = null;
    for await (const { rows, share } of typedRows(table, sources)) {
      const entries: SheetEntry[] = [];
      for (const row of rows) {
        const entry: SheetEntry | null = place(row) ?? open;
        if (open && entry !== open) entries.push(finished(open));
        open = entry;
      }
      yield { entries, share };
    }
    if (!open) throw expenses?.notes().length ? ArsipError.of('invalid', 'sheet.no_rows:spending') : noRows(table);
    yield { entries: [finished(open)], share: 1 };
  }

  const report = (): SheetReport => ({
    sheet: table.sheet.name,
    headerRow: table.header.number,
    headings,
    columns: describeColumns(table),
    ...(expenses?.isNegative && { isSpendingNegative: true }),
    missing: requiredColumns(schema).flatMap(({ field }) => (Object.hasOwn(headings, field.key) ? [] : field.header)),
    conventions: conventionsOf(sources, localizer),
    notes: [...notesOn(opened), ...(expenses?.notes() ?? [])].map(localizer.say),
    warnings: shapes.warnings,
    isFlawless,
    highestKey,
  });
  return { report, batches: batches() };
}

function currencyMarkOf(cell: Cell): string | undefined {
  if (typeof cell === 'string') return currencyMarkIn(cell) ?? undefined;
  return typeof cell === 'object' && 'format' in cell ? (currencyMarkIn(cell.format.unit) ?? undefined) : undefined;
}

function noRows({ header }: SheetTable): ArsipError {
  return ArsipError.of('invalid', 'sheet.no_rows', { row: header.number });
}

function conventionsOf(sources: SourceColumn[], { say }: Localizer): SheetReport['conventions'] {
  return sources.flatMap(({ heading, written }) => {
    const decision = written?.convention.decision();
    if (!decision) return [];
    return {
      column: heading,
      convention: decision.convention,
      by: decision.by,
      note: `${heading}: ${say(decision.says)}.`,
    };
  });
}

function notesOn({ workbook: { dialect }, table, rivals }: OpenedSheet): Phrase[] {
  const unread = rivals.map(({ sheet }) => phrase('sheets.otherSheet', { read: table.sheet.name, other: sheet.name }));
  const guess = phrase('sheets.notUnicode', { encoding: String(dialect?.encoding) });
  const pairs = table.guessed.map((at) => `${table.headings[at]} → ${table.columns[at]?.field.header}`).join(', ');
  const mapped = phrase(table.isRemembered ? 'sheets.mappedAsBefore' : 'sheets.mapped', { pairs });
  return [...unread, ...(dialect?.guessed ? [guess] : []), ...(pairs ? [mapped] : [])];
}
