/** OpenDocument workbooks. All sheets are in one part, which is streamed once for their names and once for each reading. */
import { Parser } from 'htmlparser2';
import { phrase } from '../../../lib/localizer.ts';
import { type Attributes, tooIntricate, XML_LIMITS } from '../../../lib/xml.ts';
import { checkPlace, damaged, locked, notASheet, pastLimit, SHEET_LIMITS } from '../refusals.ts';
import type { Cell, Row, RowBatch, Sheet } from '../workbook.ts';
import type { Package } from '../xlsx/package.ts';
import { cellOf } from './cells.ts';

const BATCH_ROWS = 500;
const MAX_SHEETS = 1000;
const CELLS = ['table:table-cell', 'table:covered-table-cell'];
const SIGNS: Record<string, string> = { 'text:s': ' ', 'text:tab': '\t', 'text:line-break': '\n' };

/** Equal rows and cells are written once, with a count. Blank ones are counted up to the sheet's end. */
const timesOf = (count: string | undefined): number => Math.max(1, Math.floor(Number(count)) || 1);

/** The parser takes a part in pieces, and `path` holds the names of the open elements. */
function parserFor(visitor: {
  open(name: string, attributes: Attributes, path: string[]): void;
  close?(name: string): void;
  text?(text: string, path: string[]): void;
}): Parser {
  const path: string[] = [];
  return new Parser(
    {
      onopentag(name, attributes) {
        visitor.open(name, attributes, path);
        if (path.push(name) > XML_LIMITS.depth) throw tooIntricate();
      },
      onclosetag(name) {
        path.pop();
        visitor.close?.(name);
      },
      ontext: (text) => visitor.text?.(text, path),
    },
    { xmlMode: true },
  );
}

async function* readRows(zip: Package, position: number): AsyncGenerator<RowBatch> {
  const written: (Row & { times: number })[] = [];
  let [sheet, number, column, times, rowLength] = [-1, 1, 0, 1, 0];
  let cells: Cell[] = [];
  let cell: Attributes = {};
  let paragraphs: string[] = [];
  // Comments and drawings hang on a cell, and have paragraphs of their own.
  const isCellText = (path: string[]): boolean => CELLS.includes(path[path.indexOf('text:p') - 1] ?? '');
  function addText(text: string, path: string[]): void {
    if (sheet !== position || !isCellText(path)) return;
    rowLength += text.length;
    if (rowLength > SHEET_LIMITS.rowBytes) throw pastLimit('rowBytes');
    paragraphs.push(`${paragraphs.pop()}${text}`);
  }
  const parser = parserFor({
    text: addText,
    open(name, attributes, path) {
      if (name === 'table:table' && path.at(-1) === 'office:spreadsheet') sheet++;
      if (sheet !== position) return;
      if (name === 'table:table-row')
        [cells, column, rowLength, times] = [[], 0, 0, timesOf(attributes['table:number-rows-repeated'])];
      else if (CELLS.includes(name)) [cell, paragraphs] = [attributes, []];
      else if (name === 'text:p' && CELLS.includes(path.at(-1) ?? '')) paragraphs.push('');
      else addText(SIGNS[name]?.repeat(Math.min(timesOf(attributes['text:c']), 100)) ?? '', path);
    },
    close(name) {
      if (sheet !== position) return;
      if (CELLS.includes(name)) {
        const [value, end] = [
          cellOf(cell, paragraphs.join('\n')),
          column + timesOf(cell['table:number-columns-repeated']),
        ];
        if (value !== undefined) checkPlace(number + times - 1, end - 1);
        for (; value !== undefined && column < end; column++) cells[column] = value;
        column = end;
      } else if (name === 'table:table-row') {
        if (cells.length) written.push({ number, cells: Array.from(cells), times });
        number += times;
      }
    },
  });

  for await (const { text, share } of zip.stream('content.xml')) {
    parser.write(text);
    let rows: Row[] = [];
    for (const row of written.splice(0))
      for (let copy = 0; copy < row.times; copy++) {
        if (rows.push({ number: row.number + copy, cells: row.cells }) < BATCH_ROWS) continue;
        yield { rows, share };
        rows = [];
      }
    yield { rows, share };
  }
}

export async function odsSheets(zip: Package): Promise<Sheet[]> {
  const manifest = zip.has('META-INF/manifest.xml') ? await zip.text('META-INF/manifest.xml') : '';
  if (manifest.includes('encryption-data')) throw locked();
  const sheets: Sheet[] = [];
  const hiddenStyles = new Set<string | undefined>();
  let style: string | undefined;

  async function* read(position: number): AsyncGenerator<RowBatch> {
    try {
      yield* readRows(zip, position);
    } catch (error) {
      throw damaged(error);
    }
  }

  const parser = parserFor({
    open(name, attributes, path) {
      if (name === 'style:style') style = attributes['style:name'];
      if (name === 'style:table-properties' && attributes['table:display'] === 'false') hiddenStyles.add(style);
      if (name !== 'table:table' || path.at(-1) !== 'office:spreadsheet') return;
      const position = sheets.length;
      if (position === MAX_SHEETS) throw tooIntricate();
      const hidden = hiddenStyles.has(attributes['table:style-name']);
      sheets.push({ name: attributes['table:name'] ?? '', hidden, read: () => read(position) });
    },
  });
  for await (const { text } of zip.stream('content.xml')) parser.write(text);
  if (!sheets.length) throw notASheet(phrase('sheets.kind.openDocument'));
  return sheets;
}
