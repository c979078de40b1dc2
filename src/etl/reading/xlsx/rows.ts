import { type Attributes, decodeEntities, visitXml } from '../../../lib/xml.ts';
import { checkPlace } from '../refusals.ts';
import type { Cell, Row, RowBatch } from '../workbook.ts';
import { cellOf, columnIndexOf, type Lookups, UNCALCULATED } from './cells.ts';
import { wholeItems } from './items.ts';
import type { TextPiece } from './package.ts';
import { richTextCollector } from './rich-text.ts';

// The markup that Excel, LibreOffice, Google Sheets and most libraries write for nearly every row.
const ROW_START = /<row r="(\d+)"[^>]*>/y;
const VALUE = '(?:<f(?: [^>]*)?(?:/>|>[^<]*</f>))?<v>([^<]+)</v>';
const INLINE_TEXT = '<is><t(?: xml:space="preserve")?>([^<]*)</t></is>';
const CELL = new RegExp(
  `<c r="([A-Z]+)\\d+"(?: s="(\\d+)")?(?: t="(\\w+)")?(?: s="(\\d+)")?(?: ?/>|>(?:${VALUE}|${INLINE_TEXT})?</c>)`,
  'y',
);
const ROW_END = '</row>';

/** The rows read so far from one piece of the sheet. */
interface Reading {
  lookups: Lookups;
  rows: Row[];
  lastNumber: number;
}

/** Usual rows are scanned, which takes less than half the time of parsing them. Any other markup goes to saxen. */
export async function* readRows(part: AsyncIterable<TextPiece>, lookups: Lookups): AsyncGenerator<RowBatch> {
  const reading: Reading = { lookups, rows: [], lastNumber: 0 };
  for await (const { text, share } of wholeItems(part, { list: 'sheetData', item: 'row' })) {
    const rest = text.slice(scanUsualRows(text, reading));
    if (rest) parseRows(rest, reading);
    yield { rows: reading.rows.splice(0), share };
  }
}

function endRow(reading: Reading, stated: number, cells: Cell[]): void {
  // A record is known by its row, so no two may share a number, whatever a careless writer says.
  const number = Math.max(stated, reading.lastNumber + 1);
  reading.lastNumber = number;
  if (!cells.length) return;
  checkPlace(number, cells.length - 1);
  reading.rows.push({ number, cells });
}

/** Returns the start of the first row that it could not read. */
function scanUsualRows(xml: string, reading: Reading): number {
  for (let rowStart = 0; ; ) {
    ROW_START.lastIndex = rowStart;
    const row = ROW_START.exec(xml);
    if (!row) return rowStart;
    const cells: Cell[] = [];
    let at = ROW_START.lastIndex;
    if (!row[0].endsWith('/>')) {
      CELL.lastIndex = at;
      for (let match = CELL.exec(xml); match; match = CELL.exec(xml)) {
        // The groups: column, style, type, style where it follows the type, value, inline text.
        const type = match[3];
        const value = match[5] ?? match[6] ?? '';
        const cell = cellOf(
          reading.lookups,
          type,
          match[2] ?? match[4],
          type && type !== 's' ? decodeEntities(value) : value,
        );
        if (cell !== undefined) cells[columnIndexOf(match[1] ?? '')] = cell;
        at = CELL.lastIndex;
      }
      if (!xml.startsWith(ROW_END, at)) return rowStart;
      at += ROW_END.length;
    }
    endRow(reading, Number(row[1]), cells);
    rowStart = at;
  }
}

function parseRows(xml: string, reading: Reading): void {
  const inline = richTextCollector();
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let cell: { attributes: Attributes; value?: string; hasFormula?: boolean } = { attributes: {} };
  let inValue = false;

  function finishedCell(): Cell {
    const { attributes, value, hasFormula } = cell;
    // A formula's result may be an empty text, but never an empty number.
    if (hasFormula && (attributes.t === 'str' ? value === undefined : !value)) return inline.take() || UNCALCULATED;
    const stored = attributes.t === 'str' ? value : value?.trim();
    return inline.take() || cellOf(reading.lookups, attributes.t, attributes.s, stored ?? '');
  }

  visitXml(`<sheetData>${xml}</sheetData>`, {
    open(name, attributes) {
      inline.open(name, attributes);
      inValue = name === 'v';
      if (inValue) cell.value = '';
      if (name === 'f') cell.hasFormula = true;
      if (name === 'c') {
        cell = { attributes };
        column = attributes.r ? columnIndexOf(attributes.r) : column + 1;
      }
      if (name === 'row') {
        row = { number: Number(attributes.r) || 0, cells: [] };
        column = -1;
      }
    },
    text(text) {
      if (inValue) cell.value += text;
      else inline.text(text);
    },
    close(name) {
      inline.close(name);
      inValue = false;
      if (name === 'row') endRow(reading, row.number, row.cells);
      const filled = name === 'c' ? finishedCell() : undefined;
      if (filled !== undefined) row.cells[column] = filled;
    },
  });
}
