/** The text of a web page, by its tables. It is only parsed: no script runs and nothing is fetched. */
import { plainLines } from '../../lib/encoding.ts';
import { type HtmlElement, isHidden, parseHtml, rowsOfTable, tablesIn } from '../../lib/html.ts';
import { layOutTable, spanning, type TableRow } from './layout.ts';

/** A receipt has a few thousand at most. */
const MAX_ELEMENTS = 50_000;
const INLINE = new Set(
  `a abbr b bdi bdo big cite code data del em font i img ins kbd label mark nobr o:p q s small span strike strong sub sup
   time tt u var wbr`.split(/\s+/),
);

/** Boxes that CSS sets side by side are a row as well. */
function standsInRow({ name, attributes: { style = '', class: classes = '' } }: HtmlElement): boolean {
  const isRow = /display\s*:\s*(flex|table-row)\b/i.test(style) || /(^|\s)(row|flex|d-flex)(\s|$)/.test(classes);
  return name === 'tr' || (isRow && !/direction\s*:\s*column|flex-col/i.test(`${style} ${classes}`));
}

const cellsOf = ({ children }: HtmlElement): TableRow =>
  children.flatMap((child) => {
    if (typeof child === 'string') return child.trim() ? [linesOfNodes([child])] : [];
    return isHidden(child) ? [] : spanning(linesOfNodes([child]), child.attributes.colspan);
  });

function linesOfNodes(nodes: HtmlElement['children']): string[] {
  const lines: string[] = [];
  let line = '';
  function endLine(): void {
    // Mails pad their first line with characters of no width.
    const text = line.replace(/\p{Cf}|\u034f/gu, '').trim();
    if (text) lines.push(text.replace(/[^\S\u00a0]+/g, ' ').replaceAll('\u00a0', ' '));
    line = '';
  }
  function add(node: HtmlElement | string, isPreformatted: boolean): void {
    if (typeof node === 'string') {
      for (const [index, text] of (isPreformatted ? node.replace(/[ \t]/g, '\u00a0').split('\n') : [node]).entries()) {
        if (index) endLine();
        line += text;
      }
      return;
    }
    if (isHidden(node)) return;
    const isBlock = !INLINE.has(node.name);
    if (isBlock) endLine();
    const rows = node.name === 'table' ? rowsOfTable(node) : standsInRow(node) ? [node] : null;
    if (rows) for (const text of layOutTable(rows.map(cellsOf))) lines.push(text);
    else for (const child of node.children) add(child, isPreformatted || node.name === 'pre');
    if (isBlock) endLine();
  }
  for (const node of nodes) add(node, false);
  endLine();
  return lines;
}

/** `isTable` when the page is little else than one table with the same columns throughout, as an export is. */
export function readHtml(html: string): { text: string; isTable: boolean } {
  const page = parseHtml(plainLines(html), MAX_ELEMENTS);
  const lines = linesOfNodes([page]);
  const isTable = tablesIn(page).some((table) => {
    const [header, ...rows] = rowsOfTable(table).map(({ children }) =>
      children.filter((cell) => typeof cell !== 'string'),
    );
    const regular = rows.filter(({ length }) => length === header?.length);
    return header && header.length > 2 && regular.length > 0 && regular.length + 1 >= 0.8 * lines.length;
  });
  return { text: lines.join('\n'), isTable };
}
