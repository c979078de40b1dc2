import { Parser } from 'htmlparser2';
import { tooIntricate, XML_LIMITS, type XmlElement } from './xml.ts';

export type HtmlElement = XmlElement;

const NEVER_SHOWN = new Set(['script', 'style', 'title', 'template', 'noscript', 'svg', 'select', 'xml']);
/** Mails leave these open by the hundred. They hold nothing of the layout, so they are dropped and add no depth. */
const TYPEFACES = new Set(['font', 'b', 'i', 'u']);

/** Takes any text as a browser would, within `XML_LIMITS`. */
export function parseHtml(html: string, maxElements: number = XML_LIMITS.elements): HtmlElement {
  const page: HtmlElement = { name: 'page', attributes: {}, children: [] };
  const open = [page];
  let [count, typefaces, attributeCount, characters] = [0, 0, 0, 0];
  const parser = new Parser({
    onopentag(name, attributes) {
      if (++count > maxElements || open.length > XML_LIMITS.depth || typefaces > 10 * XML_LIMITS.depth)
        throw tooIntricate();
      if (TYPEFACES.has(name)) return void typefaces++;
      const element = { name, attributes, children: [] };
      open.at(-1)?.children.push(element);
      open.push(element);
    },
    onattribute() {
      if (++attributeCount > 4 * maxElements) throw tooIntricate();
    },
    onclosetag(name) {
      if (TYPEFACES.has(name)) typefaces--;
      else if (open.length > 1 && open.at(-1)?.name === name) open.pop();
    },
    ontext(text) {
      const { name, children } = open.at(-1) ?? page;
      if (NEVER_SHOWN.has(name)) return;
      characters += text.trim().length;
      if (characters > XML_LIMITS.characters) throw tooIntricate();
      children.push(typeof children.at(-1) === 'string' ? `${children.pop()}${text}` : text);
    },
  });
  parser.end(html);
  return page;
}

export const isHidden = ({ name, attributes }: HtmlElement): boolean =>
  NEVER_SHOWN.has(name) || 'hidden' in attributes || /display\s*:\s*none/i.test(attributes.style ?? '');

const shownIn = ({ children }: HtmlElement): HtmlElement[] =>
  children.filter((child) => typeof child !== 'string').filter((child) => !isHidden(child));

/** A table's own rows. A caption, or anything else that stands between them, counts as a row of one cell. */
export const rowsOfTable = (table: HtmlElement): HtmlElement[] =>
  shownIn(table).flatMap((child) => {
    if (['thead', 'tbody', 'tfoot', 'form'].includes(child.name)) return rowsOfTable(child);
    return child.name === 'tr' ? child : { name: 'tr', attributes: {}, children: [child] };
  });

/** The tables that hold no other table. The outer ones only frame the page. */
export function tablesIn(element: HtmlElement): HtmlElement[] {
  const inner = shownIn(element).flatMap(tablesIn);
  return inner.length || element.name !== 'table' ? inner : [element];
}
