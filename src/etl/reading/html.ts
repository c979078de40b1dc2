import { readFile } from 'node:fs/promises';
import { decodeMarkup } from '../../lib/encoding.ts';
import { type HtmlElement, isHidden, parseHtml, rowsOfTable, tablesIn } from '../../lib/html.ts';
import { tooLarge } from '../../lib/limits.ts';
import { phrase } from '../../lib/localizer.ts';
import { elementsIn, XML_LIMITS } from '../../lib/xml.ts';
import { checkPlace, notASheet, SHEET_LIMITS } from './refusals.ts';
import type { Cell, Row, RowBatch, Workbook } from './workbook.ts';

function textOf(node: HtmlElement | string): string {
  if (typeof node === 'string') return node;
  if (isHidden(node)) return '';
  return node.children.map(textOf).join('') + (['br', 'p', 'div'].includes(node.name) ? ' ' : '');
}

const spanOf = (span: string | undefined): number => Math.max(1, Number.parseInt(span ?? '', 10) || 1);

/** As in a workbook, a merged cell has its value in its first place, and those that it covers are blank. */
function rowsOf(table: HtmlElement): Row[] {
  const coveredUntil: number[] = [];
  return rowsOfTable(table).flatMap((row, index) => {
    const cells: Cell[] = [];
    let column = 0;
    for (const cell of elementsIn(row)) {
      while ((coveredUntil[column] ?? 0) > index) column++;
      const text = textOf(cell).replace(/\s+/g, ' ').trim();
      if (text) {
        checkPlace(index + 1, column);
        cells[column] = text;
      }
      const end = column + spanOf(cell.attributes.colspan);
      for (; column < Math.min(end, SHEET_LIMITS.columns); column++)
        coveredUntil[column] = index + spanOf(cell.attributes.rowspan);
    }
    return cells.length ? { number: index + 1, cells: Array.from(cells) } : [];
  });
}

/** Each table of a web page is a sheet. Many banks and shops export one under the name of a workbook. */
export async function openHtml(path: string, size: number): Promise<Workbook> {
  if (size > XML_LIMITS.bytes) throw tooLarge(phrase('system.large.file'), XML_LIMITS.bytes);
  const tables = tablesIn(parseHtml(decodeMarkup(await readFile(path))));
  if (!tables.length) throw notASheet(phrase('sheets.kind.markup'));
  async function* read(table: HtmlElement): AsyncGenerator<RowBatch> {
    yield { rows: rowsOf(table), share: 1 };
  }
  const sheets = tables.map((table, index) => ({ name: String(index + 1), hidden: false, read: () => read(table) }));
  return { sheets, dialect: null, close() {} };
}
