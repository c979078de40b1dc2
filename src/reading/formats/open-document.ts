import { allAt, elementsIn, firstAt, type XmlElement } from '../../lib/xml.ts';
import { layOutTable, linesOf, type TableRow } from '../files/layout.ts';
import { unsupported } from '../files/refusals.ts';
import type { FileFormat } from '../format.ts';

const NOT_PRINTED = new Set(['tracked-changes', 'annotation', 'binary-data', 'desc', 'title', 'forms']);
const SIGNS: Record<string, string> = { tab: '\t', 'line-break': '\n' };
const MAX_SPACES = 20;

const rowsOf = (table: XmlElement): TableRow[] =>
  elementsIn(table).flatMap((child) =>
    child.name === 'table-row' ? [elementsIn(child).map((cell) => linesOf(textOf(cell)))] : rowsOf(child),
  );

function textOf(node: XmlElement | string): string {
  if (typeof node === 'string') return node.replace(/\s+/g, ' ');
  const { name, attributes, children } = node;
  if (NOT_PRINTED.has(name)) return '';
  if (name === 's') return ' '.repeat(Math.min(MAX_SPACES, Math.abs(Number(attributes.c)) || 1));
  if (name === 'table') return `${layOutTable(rowsOf(node)).join('\n')}\n`;
  return (SIGNS[name] ?? children.map(textOf).join('')) + (name === 'p' || name === 'h' ? '\n' : '');
}

/** LibreOffice's text documents and workbooks, which share their markup. */
const format: FileFormat = {
  mayBeSheet: true,
  drawsText: true,
  recognises: ({ entries }) => entries.includes('content.xml') && entries.includes('mimetype'),
  async open(bytes) {
    const { illustrationsIn, openArchive, xmlParts } = await import('../files/archive.ts');
    const entries = await openArchive(bytes);
    const [content, styles] = await xmlParts(entries, /^(content|styles)\.xml$/);
    if (firstAt(content, 'body/spreadsheet')) return (await import('../files/workbook.ts')).readWorkbook(bytes);
    const body = firstAt(content, 'body/text');
    if (!body) throw unsupported();
    const margin = (name: string): XmlElement[] => allAt(styles, `master-styles/master-page/${name}-first|${name}`);
    const texts = [...margin('header'), body, ...margin('footer')].map(textOf);
    return { text: [...new Set(texts)].join('').trim(), files: illustrationsIn(entries, 'Pictures/') };
  },
};

export default format;
