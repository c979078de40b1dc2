import { allAt, elementsIn, firstAt, textWithin, type XmlElement } from '../../lib/xml.ts';
import { layOutTable, linesOf, spanning } from '../files/layout.ts';
import type { FileFormat } from '../format.ts';

/** Settings, what a tracked change took out, and the second copy of a text box that is kept for old programs. */
const NOT_PRINTED = new Set(['pPr', 'rPr', 'sdtPr', 'del', 'moveFrom', 'Fallback']);
const SIGNS: Record<string, string> = { tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' };

/** A form's fields wrap rows and cells in content controls. */
const inside = (element: XmlElement, name: string): XmlElement[] =>
  elementsIn(element).flatMap((child) =>
    child.name === name ? child : child.name.startsWith('sdt') ? inside(child, name) : [],
  );

function textOf(element: XmlElement): string {
  const { name } = element;
  if (NOT_PRINTED.has(name) || (name === 'r' && firstAt(element, 'rPr/vanish'))) return '';
  if (name === 't') return textWithin(element);
  if (name === 'tbl') {
    const rows = inside(element, 'tr').map((row) =>
      inside(row, 'tc').flatMap((cell) =>
        spanning(linesOf(textOf(cell)), allAt(cell, 'tcPr/gridSpan')[0]?.attributes.val),
      ),
    );
    return `${layOutTable(rows).join('\n')}\n`;
  }
  return (SIGNS[name] ?? elementsIn(element).map(textOf).join('')) + (name === 'p' ? '\n' : '');
}

/** Word since 2007. The letterhead is often in the header. */
const format: FileFormat = {
  drawsText: true,
  recognises: ({ entries }) => entries.some((name) => /^word\/document\d*\.xml$/.test(name)),
  async open(bytes) {
    const { illustrationsIn, openArchive, xmlParts } = await import('../files/archive.ts');
    const entries = await openArchive(bytes);
    const parts = await xmlParts(entries, /^word\/(header|document|footer)\d*\.xml$/);
    const texts = ['hdr', 'document', 'ftr'].flatMap((root) => parts.filter(({ name }) => name === root).map(textOf));
    return { text: [...new Set(texts)].join('').trim(), files: illustrationsIn(entries, 'word/media/') };
  },
};

export default format;
