/** XML without DTDs: no entity is ever defined, and nothing outside the text is ever read. */
import { Parser } from 'saxen';
import { ArsipError } from './errors.ts';
import { MEGABYTE } from './limits.ts';

/** They hold for HTML too. `bytes` is for the callers to check, before they unpack or decode. */
export const XML_LIMITS = { bytes: 20 * MEGABYTE, elements: 300_000, characters: 4_000_000, depth: 200 } as const;

export type Attributes = Record<string, string | undefined>;

/** Names come without their namespace prefix, since every writer picks its own. */
export interface XmlVisitor {
  open(name: string, attributes: Attributes): void;
  close?(name: string): void;
  text?(text: string): void;
}

export interface XmlElement {
  name: string;
  attributes: Attributes;
  children: (XmlElement | string)[];
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** saxen's own decoder cuts characters above U+FFFF in half. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi, (whole, code?: string, name = '') =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? whole),
  );
}

/** Throws a plain `Error` where the text is not well formed. */
export function visitXml(xml: string, visitor: XmlVisitor): void {
  const parser = new Parser();
  parser.on('openTag', (name, read) => {
    const attributes = Object.entries(read() || {}).map(([key, value]) => [localName(key), decodeEntities(value)]);
    visitor.open(localName(name), Object.fromEntries(attributes));
  });
  parser.on('closeTag', (name) => visitor.close?.(localName(name)));
  parser.on('text', (text) => visitor.text?.(decodeEntities(text)));
  parser.on('cdata', (text) => visitor.text?.(text));
  parser.on('error', (error) => {
    throw error;
  });
  parser.parse(xml);
}

export const tooIntricate = (): ArsipError => ArsipError.of('tooLarge', 'file.too_intricate');

/** Files that are carried inside the XML. Nothing reads them, and they would use up the limit on characters. */
const BINARY = /BinaryObject$|^binary-data$/;

/** The parser would gather all the attributes of an element before they could be counted. */
function hasTooManyAttributes(xml: string): boolean {
  let count = 0;
  for (let at = xml.indexOf('='); at >= 0; at = xml.indexOf('=', at + 1))
    if (++count > 2 * XML_LIMITS.elements) return true;
  return false;
}

/** The root element with all that it holds, within `XML_LIMITS`. */
export function parseXml(xml: string): XmlElement {
  if (xml.includes('<!ENTITY')) throw ArsipError.of('invalid', 'file.entities');
  if (hasTooManyAttributes(xml)) throw tooIntricate();
  const top: XmlElement = { name: '', attributes: {}, children: [] };
  const open = [top];
  let [count, characters] = [0, 0];
  try {
    visitXml(xml.trim(), {
      open(name, attributes) {
        if (++count > XML_LIMITS.elements || open.length > XML_LIMITS.depth) throw tooIntricate();
        const element = { name, attributes, children: [] };
        open.at(-1)?.children.push(element);
        open.push(element);
      },
      close: () => void open.pop(),
      text(text) {
        const { name, children } = open.at(-1) ?? top;
        if (BINARY.test(name)) return;
        characters += text.trim().length;
        count += Number(typeof children.at(-1) === 'string');
        if (characters > XML_LIMITS.characters || count > XML_LIMITS.elements) throw tooIntricate();
        children.push(text);
      },
    });
    const [root] = elementsIn(top);
    if (root && open.length === 1) return root;
  } catch (error) {
    if (error instanceof ArsipError) throw error;
  }
  throw ArsipError.of('invalid', 'file.damaged:file');
}

export const elementsIn = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => typeof child !== 'string');

/** Every element at a path below this one. A step may name several, as in `Party/PartyName|PartyLegalEntity`. */
export function allAt(element: XmlElement | undefined, path: string): XmlElement[] {
  return path
    .split('/')
    .map((step) => step.split('|'))
    .reduce(
      (found, names) => found.flatMap(elementsIn).filter(({ name }) => names.includes(name)),
      element ? [element] : [],
    );
}

export const firstAt = (element: XmlElement | undefined, path: string): XmlElement | undefined =>
  allAt(element, path)[0];

export const textWithin = (node: XmlElement | string): string =>
  typeof node === 'string' ? node : node.children.map(textWithin).join('');

/** The texts at a path, each on one line, without those that are empty. */
export const textsAt = (element: XmlElement | undefined, path: string): string[] =>
  allAt(element, path).flatMap((found) => textWithin(found).replace(/\s+/g, ' ').trim() || []);

/** The first text at the first of these paths that has one. */
export const textAt = (element: XmlElement | undefined, ...paths: string[]): string | null =>
  paths.flatMap((path) => textsAt(element, path))[0] ?? null;
